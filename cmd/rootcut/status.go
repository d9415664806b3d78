package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/rootcut/rootcut"
)

// A statusLine shows a long run's progress on a terminal. A nil one shows nothing.
type statusLine struct {
	out   io.Writer
	start time.Time
	timer *time.Timer

	mu     sync.Mutex
	text   string
	shown  int // characters now on the line
	closed bool
}

// startStatus returns a line that appears after a second, or nil if standard error is no terminal.
func startStatus() *statusLine {
	if !term.IsTerminal(int(os.Stderr.Fd())) {
		return nil
	}
	return newStatus(os.Stderr, time.Second)
}

func newStatus(out io.Writer, delay time.Duration) *statusLine {
	s := &statusLine{out: out, start: time.Now(), text: "reading"}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.timer = time.AfterFunc(delay, s.refresh)
	return s
}

func (s *statusLine) refresh() {
	const width, interval = 76, 200 * time.Millisecond
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.closed {
		return
	}
	line := fmt.Sprintf("%.*s", width, fmt.Sprintf("%ds: %s", int(time.Since(s.start).Seconds()), s.text))
	fmt.Fprintf(s.out, "\r%-*s", s.shown, line)
	s.shown = max(s.shown, len(line))
	s.timer.Reset(interval)
}

// progress returns the function for a search to call.
func (s *statusLine) progress() func(rootcut.Progress) {
	if s == nil {
		return nil
	}
	return func(p rootcut.Progress) {
		best := "no cut yet"
		if !p.Best.IsInf() {
			best = fmt.Sprintf("best cut so far %v", p.Best)
		}
		s.mu.Lock()
		defer s.mu.Unlock()
		s.text = fmt.Sprintf("%.0f%% done, %s (Ctrl-C stops)", 100*p.Done, best)
	}
}

// interrupt clears the line while write uses the terminal, which ends the reading.
func (s *statusLine) interrupt(write func()) {
	if s != nil {
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.shown > 0 {
			fmt.Fprintf(s.out, "\r%*s\r", s.shown+len("^C"), "")
		}
		s.shown, s.text = 0, "solving"
	}
	write()
}

// close clears the line for good.
func (s *statusLine) close() {
	if s != nil {
		s.interrupt(func() { s.closed = true })
	}
}
