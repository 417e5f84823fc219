versions: ["0.1.0"]
unsafe: true
designs: Own calculations that convert, add or compare a value in rad/s and one in Hz.
error: 1 rad/s was taken as 1 Hz, so a frequency could come out 2π times too high.
checks: ["check.*", "*frequency*"]
