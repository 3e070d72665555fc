package main

import (
	"errors"
	"fmt"
	"net/http"
	"time"

	"github.com/alcove-dl/alcove/internal/serve"
	"github.com/alcove-dl/alcove/web"
)

type serveCommand struct {
	Port uint16 `help:"The port to listen on. By default 8642, or a free one if that is taken." placeholder:"N"`
}

// Run serves the embedded page on the loopback interface until the program is interrupted.
func (c *serveCommand) Run() error {
	site := web.Site()
	if site == nil {
		return errors.New("this binary was built without the page. " +
			"To get one that has it, run ./build.sh in a clone of Alcove and use bin/alcove")
	}
	handler, err := serve.Handler(site)
	if err != nil {
		return err
	}
	listener, err := serve.Listen(c.Port)
	if err != nil {
		return err
	}
	fmt.Printf("Alcove is at http://%s/ (Ctrl+C stops it)\n", listener.Addr())
	server := http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second}
	return server.Serve(listener)
}
