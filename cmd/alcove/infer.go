package main

type inferCommand struct{}
