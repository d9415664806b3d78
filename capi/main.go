// Capi is the library for C, which rootcut.h documents:
//
//	go build -buildmode=c-shared -o librootcut.so ./capi
//
// It only converts between C's types and those of package job. Its exports are for rootcut.c alone.
package main

// #include "rootcut.h"
import "C"

import (
	"unsafe"

	"github.com/rootcut/rootcut/capi/internal/job"
)

func main() {}

var statuses = [...]C.int{
	job.OK: C.ROOTCUT_OK, job.Running: C.ROOTCUT_RUNNING, job.Cancelled: C.ROOTCUT_CANCELLED,
	job.BadInput: C.ROOTCUT_BAD_INPUT, job.IOError: C.ROOTCUT_IO_ERROR, job.Undecided: C.ROOTCUT_UNDECIDED,
	job.InvalidProof: C.ROOTCUT_INVALID_PROOF, job.InternalError: C.ROOTCUT_INTERNAL_ERROR,
}

var types = map[C.int]job.Type{
	C.ROOTCUT_INT32: job.Int32, C.ROOTCUT_INT64: job.Int64, C.ROOTCUT_UINT64: job.Uint64,
	C.ROOTCUT_FLOAT: job.Float32, C.ROOTCUT_DOUBLE: job.Float64, C.ROOTCUT_TEXT: job.Text,
}

//export rootcutGoNew
func rootcutGoNew(operation *C.char, base C.rootcut_job) C.rootcut_job {
	return C.rootcut_job(job.New(C.GoString(operation), job.Handle(base)))
}

//export rootcutGoSetText
func rootcutGoSetText(h C.rootcut_job, name, text *C.char) {
	job.Handle(h).Set(C.GoString(name), job.Text, unsafe.Pointer(text), len(C.GoString(text))+1)
}

//export rootcutGoSetArray
func rootcutGoSetArray(h C.rootcut_job, name *C.char, t C.int, data unsafe.Pointer, count C.size_t) {
	job.Handle(h).Set(C.GoString(name), types[t], data, int(count))
}

//export rootcutGoRun
func rootcutGoRun(h C.rootcut_job, seconds C.double) C.int {
	return statuses[job.Handle(h).Run(float64(seconds))]
}

//export rootcutGoCancel
func rootcutGoCancel(h C.rootcut_job) { job.Handle(h).Cancel() }

//export rootcutGoError
func rootcutGoError(h C.rootcut_job) *C.char { return (*C.char)(job.Handle(h).Message()) }

//export rootcutGoGet
func rootcutGoGet(h C.rootcut_job, name *C.char, t C.int, count *C.size_t) unsafe.Pointer {
	data, items := job.Handle(h).Get(C.GoString(name), types[t])
	*count = C.size_t(items)
	return data
}

//export rootcutGoFree
func rootcutGoFree(h C.rootcut_job) { job.Handle(h).Free() }
