// Package message words the errors, warnings and notes of the readers.
package message

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// An Error is a fault in a file, or a failure to read it. Package graphio adds the file's name.
type Error struct {
	Line                  int // 0 if no line is at fault
	Problem, Text, Remedy string
	Err                   error
	Misfit                bool // the rows do not have the shape of a table, so the file may be in another format
}

func (e *Error) Error() string { return e.Problem }

// At returns an error about some text on a line.
func At[Text string | []byte](line int, offending Text, format string, args ...any) *Error {
	return &Error{Line: line, Text: Shorten(offending), Problem: fmt.Sprintf(format, args...)}
}

// Errorf returns an error about the file as a whole.
func Errorf(format string, args ...any) *Error { return At(0, "", format, args...) }

// Try adds a remedy.
func (e *Error) Try(format string, args ...any) *Error {
	e.Remedy = fmt.Sprintf(format, args...)
	return e
}

// CutShort returns the error for a file that is known to end too soon.
func CutShort(line int, format string, args ...any) *Error {
	return At(line, "", "the file is cut short: "+format, args...).Try("copy or export it again")
}

// MayBeCutShort returns the error for something that is missing at the end of a file, and
// that its writer may as well have left out.
func MayBeCutShort(line int, format string, args ...any) *Error {
	return At(line, "", format, args...).Try("correct that, or copy the file again if it is cut short")
}

// NotClosed returns the error for a quote or the like that runs on to the end.
func NotClosed[Text string | []byte](line int, offending Text, what string) *Error {
	return At(line, offending, "%s is not closed", what).Try("close it, or copy the file again")
}

// Shorten cuts text from the file to a length that suits a message.
func Shorten[Text string | []byte](s Text) string {
	const most = 100
	if len(s) <= most {
		return string(s)
	}
	end := most
	for end > most-utf8.UTFMax && !utf8.RuneStart(s[end]) {
		end--
	}
	return string(s[:end]) + "..."
}

// Quote quotes a name from the file for a message.
func Quote(name string) string { return strconv.Quote(Shorten(name)) }

// List quotes the first few names for a message.
func List(names []string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, Quote(name))
	}
	switch {
	case len(names) == 0:
		return "none"
	case len(names) > most:
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	return strings.Join(quoted, ", ")
}

// Count writes n and the noun, in the plural if need be.
func Count[Int int | int64](n Int, noun string) string {
	switch {
	case n == 1:
	case noun == "vertex":
		noun = "vertices"
	case noun == "entry":
		noun = "entries"
	default:
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// A Tally counts the lines that share an oddity.
type Tally struct{ Count, First int }

// Add counts a line.
func (t *Tally) Add(line int) { t.Merge(Tally{1, line}) }

// Merge counts the lines of a later part of the file.
func (t *Tally) Merge(later Tally) {
	if t.Count == 0 {
		t.First = later.First
	}
	t.Count += later.Count
}

func (t Tally) String() string {
	if t.Count == 1 {
		return fmt.Sprintf("line %d", t.First)
	}
	return fmt.Sprintf("%d lines from line %d on", t.Count, t.First)
}
