prose = not code
\begin{code}
main :: IO ()
main = pure ()
\end{code}
\begin{spec}
notCompiled = 1
\end{spec}
\begin{code}
helper = 1
\end{code}
