package graphio

import (
	"errors"
	"fmt"
	"io/fs"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rootcut/rootcut/graphio/internal/text"
)

// An Error says why a file cannot be read. Its remedy names the flags of the rootcut
// command, each of which is a field of [Options].
type Error struct {
	File    string
	Line    int    // from 1; 0 if no one line is at fault
	Problem string // what is wrong
	Text    string // the offending text, shortened; may be empty
	Remedy  string // what to do about it; may be empty
	Err     error  // the I/O error behind it, if any
}

// Error returns the message in the form FILE:LINE: PROBLEM: "TEXT"; REMEDY.
func (e *Error) Error() string {
	message := e.File
	if e.Line > 0 {
		message += ":" + strconv.Itoa(e.Line)
	}
	message += ": " + e.Problem
	if e.Text != "" {
		message += ": " + strconv.Quote(e.Text)
	}
	if inPath, ok := errors.AsType[*fs.PathError](e.Err); ok {
		message += ": " + inPath.Err.Error() // its own message repeats the file's name
	} else if e.Err != nil {
		message += ": " + e.Err.Error()
	}
	if e.Remedy != "" {
		message += "; " + e.Remedy
	}
	return message
}

// Unwrap returns the I/O error, if any.
func (e *Error) Unwrap() error { return e.Err }

// errorAt returns an error about some text on a line.
func errorAt[Text string | []byte](line int, offending Text, format string, args ...any) *Error {
	return &Error{Line: line, Text: shorten(offending), Problem: fmt.Sprintf(format, args...)}
}

// errorf returns an error about the file as a whole.
func errorf(format string, args ...any) *Error { return errorAt(0, "", format, args...) }

// try adds a remedy.
func (e *Error) try(format string, args ...any) *Error {
	e.Remedy = fmt.Sprintf(format, args...)
	return e
}

// cutShort returns the error for a file that ends too soon.
func cutShort(line int, format string, args ...any) *Error {
	return errorAt(line, "", "the file is cut short: "+format, args...).try("copy or export it again")
}

// inFile turns any error of a reader into an *Error.
func inFile(name string, err error) *Error {
	var e *Error
	if t, ok := errors.AsType[*text.Error](err); ok {
		e = &Error{Line: t.Line, Problem: t.Problem, Text: shorten(t.Text), Remedy: t.Remedy, Err: t.Err}
	} else if !errors.As(err, &e) {
		e = &Error{Problem: "cannot read the file", Err: err}
	}
	e.File = name
	return e
}

func shorten[Text string | []byte](s Text) string {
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

// quote quotes a name from the file for a message.
func quote(name string) string { return strconv.Quote(shorten(name)) }

// list quotes the first few names for a message.
func list(names []string) string {
	const most = 12
	var quoted []string
	for _, name := range names[:min(len(names), most)] {
		quoted = append(quoted, quote(name))
	}
	switch {
	case len(names) == 0:
		return "none"
	case len(names) > most:
		return fmt.Sprintf("%s and %d more", strings.Join(quoted, ", "), len(names)-most)
	}
	return strings.Join(quoted, ", ")
}

// count writes n and the noun, in the plural if need be.
func count[Int int | int64](n Int, noun string) string {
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

// A tally counts the lines that share an oddity.
type tally struct{ count, first int }

func (t *tally) add(line int) { t.merge(tally{1, line}) }

func (t *tally) merge(later tally) {
	if t.count == 0 {
		t.first = later.first
	}
	t.count += later.count
}

func (t tally) String() string {
	if t.count == 1 {
		return fmt.Sprintf("line %d", t.first)
	}
	return fmt.Sprintf("%d lines from line %d on", t.count, t.first)
}
