name: No fishing
type: constant_catch
catch: 0
