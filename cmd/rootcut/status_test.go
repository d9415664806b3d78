package main

import (
	"strings"
	"testing"
	"time"

	"github.com/rootcut/rootcut"
)

func TestStatusLineShowsTheBestCutAndClearsItself(t *testing.T) {
	var out strings.Builder
	s := newStatus(&out, time.Hour)
	s.progress()(rootcut.Progress{Best: rootcut.Int(42), Done: 0.25})
	if out.Len() > 0 {
		t.Errorf("it shows %q before its time", &out)
	}
	s.refresh()
	s.close()
	s.refresh()
	parts := strings.Split(out.String(), "\r")
	if !strings.Contains(parts[1], "25% done, best cut so far 42") {
		t.Errorf("it shows %q", parts[1])
	}
	if last := parts[len(parts)-2:]; strings.TrimSpace(last[0]) != "" || len(last[0]) < len(parts[1]) || last[1] != "" {
		t.Errorf("it leaves %q behind", &out)
	}
}
