// Package memory allocates the solvers' large arrays.
package memory

import "unsafe"

// Make returns n zero values. T must hold no pointer.
func Make[T any](n int) []T {
	s := make([]T, n)
	var one T
	if size := n * int(unsafe.Sizeof(one)); size >= hugePage {
		preferHugePages(unsafe.Slice((*byte)(unsafe.Pointer(unsafe.SliceData(s))), size))
	}
	return s
}

// Reuse is Make in the storage of s, if that is large enough.
func Reuse[T any](s []T, n int) []T {
	if cap(s) < n {
		return Make[T](n)
	}
	clear(s[:n])
	return s[:n]
}

const hugePage = 2 << 20
