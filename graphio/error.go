package graphio

import (
	"errors"
	"io/fs"
	"strconv"

	"github.com/rootcut/rootcut/graphio/internal/message"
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
	out := e.File
	if e.Line > 0 {
		out += ":" + strconv.Itoa(e.Line)
	}
	out += ": " + e.Problem
	if e.Text != "" {
		out += ": " + strconv.Quote(e.Text)
	}
	if inPath, ok := errors.AsType[*fs.PathError](e.Err); ok {
		out += ": " + inPath.Err.Error() // its own message repeats the file's name
	} else if e.Err != nil {
		out += ": " + e.Err.Error()
	}
	if e.Remedy != "" {
		out += "; " + e.Remedy
	}
	return out
}

// Unwrap returns the I/O error, if any.
func (e *Error) Unwrap() error { return e.Err }

// inFile turns any error of a reader into an *Error.
func inFile(name string, err error) *Error {
	e, ok := errors.AsType[*message.Error](err)
	if !ok {
		e = &message.Error{Problem: "cannot read the file", Err: err}
	}
	return &Error{File: name, Line: e.Line, Problem: e.Problem, Text: message.Shorten(e.Text), Remedy: e.Remedy, Err: e.Err}
}
