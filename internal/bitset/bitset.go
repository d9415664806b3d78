// Package bitset is sets of small numbers, a bit each. Callers may combine their words.
package bitset

import (
	"math/bits"
	"slices"

	"github.com/rootcut/rootcut/internal/memory"
)

// A Set holds i in bit i%64 of word i/64.
type Set []uint64

// New returns an empty set with room for the numbers under n.
func New(n int) Set { return Reuse(nil, n) }

// Reuse is New in the storage of s, if that is large enough.
func Reuse(s Set, n int) Set { return memory.Reuse(s, n/64+1) }

// Has reports whether i is in the set.
func (s Set) Has(i int32) bool { return s[i>>6]>>(i&63)&1 != 0 }

// Add puts i in the set.
func (s Set) Add(i int32) { s[i>>6] |= 1 << (i & 63) }

// Drop takes i out of the set.
func (s Set) Drop(i int32) { s[i>>6] &^= 1 << (i & 63) }

// AddAll puts each of the numbers in the set, and returns it.
func (s Set) AddAll(numbers []int32) Set {
	for _, i := range numbers {
		s.Add(i)
	}
	return s
}

// All yields the numbers in the set, in order.
func (s Set) All(yield func(int32) bool) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(int32(i<<6 | bits.TrailingZeros64(word))) {
				return
			}
		}
	}
}

// Len returns how many numbers are in the set.
func (s Set) Len() (count int) {
	for _, word := range s {
		count += bits.OnesCount64(word)
	}
	return count
}

// Sort sorts different numbers, all under n.
func Sort(numbers []int32, n int) {
	const few = 512 // a pass over a set is cheaper, unless the numbers are under this share of n
	if len(numbers) <= n/few {
		slices.Sort(numbers)
		return
	}
	_ = slices.AppendSeq(numbers[:0], New(n).AddAll(numbers).All)
}
