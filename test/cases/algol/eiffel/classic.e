indexing
	title: "Older syntax"
class TALLY
creation make
feature
	Start: INTEGER is -1
	infix "<" (other: TALLY): BOOLEAN is
		do
		end
end
