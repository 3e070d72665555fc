// Command replay is the native side of the browser's benchmarks. It answers the requests on its
// standard input, one a line, in one session, and prints the milliseconds that each took.
package main

import (
	"bytes"
	"fmt"
	"io"
	"log"
	"os"
	"runtime/debug"
	"time"

	"github.com/alcove-dl/alcove/internal/playground"
	"github.com/alcove-dl/alcove/internal/playground/protocol"
)

func main() {
	// The worker's setting, so that the two differ only in what they are compiled to.
	debug.SetGCPercent(400)
	requests, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	session := playground.NewSession()
	for request := range bytes.Lines(requests) {
		start := time.Now()
		reply := session.HandleJSON(request, func(protocol.Progress) {})
		elapsed := time.Since(start)
		var response protocol.Response
		if err := protocol.Unmarshal(reply, &response); err != nil || response.Failure != "" {
			log.Fatalf("a request failed: %.200s", reply)
		}
		fmt.Println(elapsed.Seconds() * 1000)
	}
}
