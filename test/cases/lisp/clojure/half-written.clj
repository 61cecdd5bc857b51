(defn open [x]
  (let [y x
(defn after [])
