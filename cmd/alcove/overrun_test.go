package main

import (
	"context"
	"errors"
	"testing"
	"testing/synctest"
	"time"

	"github.com/alcove-dl/alcove/reasoner"
)

func TestWorkIsGivenUpOnlyWellPastItsDeadline(t *testing.T) {
	for duration, want := range map[time.Duration]error{time.Minute + time.Second: nil, time.Hour: reasoner.ErrTimeLimit} {
		synctest.Test(t, func(t *testing.T) {
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			_, err := inTime(ctx, func() (*int, error) {
				time.Sleep(duration)
				return new(int), nil
			})
			if !errors.Is(err, want) {
				t.Errorf("work of %v: got %v, want %v", duration, err, want)
			}
			time.Sleep(duration)
		})
	}
}
