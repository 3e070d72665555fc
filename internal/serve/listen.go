package serve

import (
	"fmt"
	"net"
)

// usualPort is preferred because browsers keep autosaved work apart by port.
const usualPort = 8642

// Listen opens a port on the loopback interface. Port 0 means the usual one, or any if it is taken.
func Listen(port uint16) (net.Listener, error) {
	if port == 0 {
		if listener, err := Listen(usualPort); err == nil {
			return listener, nil
		}
	}
	listener, err := net.Listen("tcp", fmt.Sprintf("127.0.0.1:%d", port))
	if err != nil {
		return nil, fmt.Errorf("cannot serve on port %d: %w", port, err)
	}
	return listener, nil
}
