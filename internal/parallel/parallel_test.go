package parallel

import (
	"fmt"
	"strings"
	"sync"
	"testing"
)

func TestCallerCanRecoverFromAWorkersPanic(t *testing.T) {
	defer func() {
		if cause := fmt.Sprint(recover()); !strings.HasPrefix(cause, "out of range") || !strings.Contains(cause, "parallel_test.go") {
			t.Errorf("recovered %q, which lacks the cause or its place", cause)
		}
	}()
	var started sync.WaitGroup
	started.Add(2)
	Do(2, 2, func(worker, _ int) {
		started.Done()
		started.Wait() // so that each worker has one job
		if worker == 1 {
			panic("out of range")
		}
	})
}
