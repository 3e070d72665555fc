package xsd

import "github.com/alcove-dl/alcove/internal/lean"

// Available is false in the lean build, where code behind `if xsd.Available` is dropped.
const Available = !lean.Build
