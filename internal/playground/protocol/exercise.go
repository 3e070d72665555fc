package protocol

// ExerciseRequest asks for an exercise.
type ExerciseRequest struct{}

// Exercise is an exercise.
type Exercise struct{}
