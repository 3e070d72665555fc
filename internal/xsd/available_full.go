//go:build !lean

package xsd

// Available is false in the lean build, where code behind `if xsd.Available` is dropped.
const Available = true
