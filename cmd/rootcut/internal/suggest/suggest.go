// Package suggest finds the names that a mistyped one may have meant.
package suggest

import (
	"slices"
	"strings"
)

// Nearest returns up to three of the n names, the most like typed first. Letter case is
// free, a name that contains what was typed is close, and otherwise edits count.
func Nearest(typed string, n int, name func(int) string) []string {
	const most = 3
	type match struct {
		name     string
		distance int
	}
	var matches []match
	lower := strings.ToLower(typed)
	want := []rune(lower)
	limit := 2*min(1+len(want)/3, 8) + 1 // distances are in half edits
	for i := range n {
		candidate := strings.ToLower(name(i))
		distance := 2 * edits(want, []rune(candidate), limit/2)
		if distance > 3 && len(want) > 1 && strings.Contains(candidate, lower) {
			distance = 3
		}
		if distance < limit {
			matches = append(matches, match{name(i), distance})
			slices.SortStableFunc(matches, func(a, b match) int { return a.distance - b.distance })
			if len(matches) >= most {
				matches, limit = matches[:most], matches[most-1].distance
			}
		}
	}
	var names []string
	for _, m := range matches {
		names = append(names, m.name)
	}
	return names
}

// edits counts the insertions, deletions, changes and swaps from a to b, or returns more than limit.
func edits(a, b []rune, limit int) int {
	if len(a) > len(b)+limit || len(b) > len(a)+limit {
		return limit + 1
	}
	cells := make([]int, 3*(len(b)+1))
	older, old, row := cells[:len(b)+1], cells[len(b)+1:2*len(b)+2], cells[2*len(b)+2:]
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			row[j+1] = min(row[j], old[j+1], old[j]) + 1
			if a[i] == b[j] {
				row[j+1] = old[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
		if slices.Min(row) > limit {
			return limit + 1
		}
	}
	return row[len(b)]
}
