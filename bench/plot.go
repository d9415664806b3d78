package main

import (
	"fmt"
	"math"
	"strings"

	"github.com/rootcut/rootcut/bench/families"
)

// plot prints an SVG of solve time against size on logarithmic axes, a line for each family and solver.
func (b *bench) plot() {
	const width, height, left, right, top, bottom = 720, 420, 70, 700, 20, 370
	const fastest, slowest = -4, 2 // powers of ten of the seconds
	x := func(arcs int) float64 { return left + (right-left)*(math.Log10(float64(arcs)/float64(b.arcs))+2)/3 }
	y := func(s float64) float64 { return bottom - (bottom-top)*(math.Log10(s)-fastest)/(slowest-fastest) }
	var svg strings.Builder
	add := func(format string, args ...any) { fmt.Fprintf(&svg, format+"\n", args...) }
	add(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" width="%[1]d" font-family="sans-serif" font-size="13">`, width, height)
	add(`<rect width="100%%" height="100%%" fill="white"/>`)
	for arcs := b.arcs / 100; arcs <= 10*b.arcs; arcs *= 10 {
		add(`<path d="M%.0f %dV%d" stroke="#ddd"/><text x="%.0[1]f" y="%[4]d" text-anchor="middle">%.0e</text>`, x(arcs), top, bottom, bottom+18, float64(arcs))
	}
	for power := fastest; power <= slowest; power++ {
		s := math.Pow10(power)
		add(`<path d="M%d %.0fH%d" stroke="#ddd"/><text x="%d" y="%.0[2]f" dy="4" text-anchor="end">%[5]v</text>`, left, y(s), right, left-6, s)
	}
	add(`<text x="%d" y="%d" text-anchor="middle">Arcs</text>`, (left+right)/2, height-10)
	add(`<text transform="rotate(-90)" x="%d" y="16" text-anchor="middle">Seconds for the exact global edge cut</text>`, -(top+bottom)/2)

	const lemonColour, ourColour = "#c76a00", "#1f66b3"
	for _, f := range families.Standard {
		points := map[string]string{}
		for _, arcs := range []int{b.arcs / 100, b.arcs * 3 / 100, b.arcs / 10, b.arcs * 3 / 10, b.arcs, 3 * b.arcs, 10 * b.arcs} {
			file := b.graph(f.Name, arcs)
			results := map[string]result{ourColour: measure(3, b.ours("edge", file))[0]}
			if arcs < b.arcs {
				results[lemonColour] = b.lemon(file)
				agree(f.Name, results[lemonColour], results[ourColour])
			}
			for colour, r := range results {
				points[colour] += fmt.Sprintf("%.0f,%.0f ", x(arcs), y(r.solve))
			}
		}
		for _, colour := range []string{lemonColour, ourColour} {
			add(`<polyline points="%s" fill="none" stroke="%s" stroke-width="1.5" opacity=".7"><title>%s</title></polyline>`, points[colour], colour, f.Name)
		}
	}
	add(`<text x="%d" y="%d" fill="%s" font-weight="bold">LEMON HaoOrlin, a line for each family</text>`, left+12, top+20, lemonColour)
	add(`<text x="%d" y="%d" fill="%s" font-weight="bold" text-anchor="end">rootcut, a line for each family</text>`, right-12, bottom-14, ourColour)
	add(`</svg>`)
	fmt.Print(svg.String())
}
