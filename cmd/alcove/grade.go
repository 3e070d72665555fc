package main

type gradeCommand struct{}
