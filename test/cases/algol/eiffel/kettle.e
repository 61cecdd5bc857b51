note
	description: "[
		class FAKE feature ghost do end
	]"
deferred class KETTLE [G -> LIQUID create fill end]
inherit
	VESSEL [G]
		rename volume as capacity alias "#" redefine pour end
inherit {NONE}
	HEATER
create
	make
feature {NONE} -- feature remark
	make (amount: INTEGER)
		require
			across parts as part all part.is_clean end
		local
			step, limit: INTEGER
			lid: detachable like Current.cover
		do
			from step := 1 until step > limit loop
				if step = 2 then print ("end %" end") end
			end
			across parts as part loop part.rinse end
			parts.do_all (agent (part: PART) do part.dry end)
			separate stove as hot do hot.light end
		ensure
			class
		end
feature
	Boiling: REAL = 99.97
	Mark: CHARACTER = '%''
	level: INTEGER assign set_level
	frozen plus alias "+" convert, joined (other: like Current): like Current
		deferred
		end
	spout: SPOUT
		once ("OBJECT")
			create Result
		end
	label: STRING
		note option: stable
		attribute
			Result := once "tea"
		end
	whistle
		external "C" alias "whistle" end
invariant
	sane: level >= 0
end
