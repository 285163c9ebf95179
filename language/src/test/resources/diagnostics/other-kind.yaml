studdy: S
