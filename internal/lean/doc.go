// Package lean tells the two builds apart. The one made under the tag "lean" is what a first visit
// to the page loads, and it leaves code out in two ways:
//
//   - A branch that Build rules out is dropped by the compiler, and whatever only that branch calls
//     by the linker.
//   - A file named *_full.go is not compiled, so its imports and their initialisers go too. Where the
//     rest of its package calls it, a file named *_lean.go stands in.
package lean
