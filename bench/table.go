package main

import (
	"fmt"
	"math"
	"strings"
)

// Cells of these types are formatted, and ratios are averaged.
type (
	seconds float64
	ratio   float64
	atLeast float64 // a ratio to a peer that ran out of time
)

// A table prints itself in Markdown, row by row.
type table struct {
	logs  []float64 // the sum of the logarithms of each column's ratios
	rows  int
	bound []bool // the column has an atLeast
}

func newTable(headings ...string) *table {
	fmt.Printf("| %s |\n|---|%s\n", strings.Join(headings, " | "), strings.Repeat("--:|", len(headings)-1))
	return &table{logs: make([]float64, len(headings)), bound: make([]bool, len(headings))}
}

// digits writes x with three significant digits, or whole if it has more.
func digits(x float64) string {
	return fmt.Sprintf("%.*f", max(0, 2-int(math.Floor(math.Log10(x)))), x)
}

func (t *table) row(cells ...any) {
	t.rows++
	for i, cell := range cells {
		switch x := cell.(type) {
		case seconds:
			cell = digits(float64(x))
		case ratio:
			cell, t.logs[i] = digits(float64(x))+"×", t.logs[i]+math.Log(float64(x))
		case atLeast:
			cell, t.logs[i], t.bound[i] = "over "+digits(float64(x))+"×", t.logs[i]+math.Log(float64(x)), true
		}
		fmt.Printf("| %v ", cell)
	}
	fmt.Println("|")
}

// mean ends the table with the geometric mean of each column of ratios.
func (t *table) mean() {
	fmt.Print("| **Geometric mean** ")
	for i, sum := range t.logs[1:] {
		switch text := digits(math.Exp(sum / float64(t.rows))); {
		case t.bound[i+1]:
			fmt.Printf("| **over %s×** ", text)
		case sum != 0:
			fmt.Printf("| **%s×** ", text)
		default:
			fmt.Print("| ")
		}
	}
	fmt.Println("|")
}

// versus returns how many times longer the peer took.
func versus(peer, ours result) any {
	if peer.value == "" {
		return atLeast(peer.solve / ours.solve)
	}
	return ratio(peer.solve / ours.solve)
}
