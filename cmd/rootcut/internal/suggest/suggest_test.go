package suggest

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	names := []string{"Oslo", "Bergen", "Bodø", "Port of Bergen", "Trondheim", "Tromsø", "berg"}
	for typed, want := range map[string][]string{
		"BERGEN":    {"Bergen", "Port of Bergen", "berg"},
		"Bodo":      {"Bodø"},
		"Trondhiem": {"Trondheim"},
		"Stavanger": nil,
	} {
		if got := Nearest(typed, len(names), func(i int) string { return names[i] }); !slices.Equal(got, want) {
			t.Errorf("Nearest(%q) = %q, want %q", typed, got, want)
		}
	}
}
