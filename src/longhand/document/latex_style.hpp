/// \file
/// The fixed text at the head of every LaTeX report.
#pragma once

#include <string_view>

namespace longhand {

/// The packages and the page. The paper's name fills the `#`.
inline constexpr std::string_view latex_preamble = R"tex(\documentclass[10pt,#paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\usepackage{lmodern,textcomp,amsmath,graphicx,xcolor,booktabs}
\usepackage[hmargin=20mm,top=19mm,bottom=22mm]{geometry}
\usepackage[hidelinks,bookmarksnumbered]{hyperref}
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
\setlength{\emergencystretch}{4em}
\clubpenalty=10000
\widowpenalty=10000
\raggedbottom
)tex";

/// The few commands that the body uses. A document that defines one first keeps its own.
inline constexpr std::string_view latex_commands =
    R"tex(% The look of the report is set by these commands. They need amsmath and graphicx; xcolor and booktabs are optional.
\providecommand{\lhcolour}[1]{\ifdefined\definecolor\color[rgb]{#1}\fi}
\providecommand{\lhaccent}{\lhcolour{0,0.36,0.6}}
\providecommand{\lhmuted}{\lhcolour{0.3,0.3,0.3}}
\providecommand{\toprule}{\hline}\providecommand{\midrule}{\hline}\providecommand{\bottomrule}{\hline}
% \lhtitle{title}{byline}
\providecommand{\lhtitle}[2]{{\raggedright\noindent\LARGE\bfseries #1\par}%
  \if\relax\detokenize{#2}\relax\else{\raggedright\noindent\lhmuted #2\par}\fi\medskip\hrule\smallskip}
% \lhstep{heading}: one step within a section
\providecommand{\lhstep}[1]{\par\addpenalty{-200}\addvspace{7pt}\noindent{\bfseries\lhaccent #1}\par\nopagebreak}
% \lhkeep: no page break here
\providecommand{\lhkeep}{\par\nopagebreak}
% \lhfit{material}: shrunk only if it would pass the margin
\providecommand{\lhfit}[1]{{\sbox0{#1}\ifdim\wd0>\dimexpr\linewidth-1em\relax
  \resizebox{\dimexpr\linewidth-1em\relax}{!}{\usebox0}\else\usebox0\fi}}
% \lhmath[id]{formula}: one displayed line, with the id of its result at the margin
\providecommand{\lhmath}[2][]{\par\vskip2pt{\parfillskip0pt\lineskip1pt\interlinepenalty10000
  \noindent\hspace*{1em}\lhfit{$\displaystyle #2$}%
  \if\relax\detokenize{#1}\relax\nobreak\hfill\null\else
  \nobreak\hfill\penalty50\hskip1em\null\nobreak\hfill\mbox{\footnotesize\lhmuted #1}\fi\par}}
% \lhmatrix{left bracket}{columns}{column labels}{rows}{right bracket}, and \lhlabels{row labels}
\providecommand{\lharray}[2]{\hbox{\small\arraycolsep3.5pt\def\arraystretch{1.14}$\begin{array}{@{\,}#1@{\,}}#2\end{array}$}}
\providecommand{\lhmatrix}[5]{{\setbox0\lharray{#2}{#3#4}\setbox2\lharray{#2}{#4}%
  \dimen0=\dimexpr\ht0+\dp0-\ht2-\dp2\relax\rule{0pt}{\dimexpr\ht2+\dimen0\relax}%
  \left#1\vcenter{\kern-\dimen0\copy0}\right#5}}
\providecommand{\lhlabels}[1]{\lharray{l}{#1}}
\providecommand{\lhl}[1]{\hbox{\lhmuted$\scriptstyle #1$}}
\providecommand{\lhstrong}[1]{\hbox{\lhaccent\boldmath$#1$}}
% \lhlist{itemize or enumerate}{items}: it starts on the page of what introduces it
\providecommand{\lhlist}[2]{{\csname @beginparpenalty\endcsname=10000 \parskip0pt\partopsep0pt
  \begin{#1}\itemsep0pt\parskip2pt #2\end{#1}}}
% \lhtable{columns}{header}{rows}
\providecommand{\lhtable}[3]{\par\vskip2pt\noindent\hspace*{1em}\lhfit{\small\def\arraystretch{1.15}%
  \begin{tabular}{@{}#1@{}}\toprule #2\\\midrule #3\bottomrule\end{tabular}}\par\vskip3pt}
% \lhfigure{file}{number}{caption}
\providecommand{\lhfigure}[3]{\par\vskip3pt\noindent\begin{minipage}{\linewidth}\centering
  \lhfit{\includegraphics{#1}}\par\smallskip
  \small\sbox0{\textbf{Figure #2.} #3}\ifdim\wd0<0.92\linewidth\usebox0\else
  \parbox{0.92\linewidth}{\unhbox0}\fi\end{minipage}\par\vskip5pt}
% \lhaside{colour}{title}{text}
\providecommand{\lhaside}[3]{\par\vskip2pt\noindent\hbox{{\lhcolour{#1}\vrule width 1.6pt}\hskip6pt
  \begin{minipage}[t]{\dimexpr\linewidth-9pt\relax}\small\parskip3pt\strut{\bfseries\lhcolour{#1}#2.} #3\strut\end{minipage}}\par\vskip3pt}
% \lhlisting{lines}
\providecommand{\lhlisting}[1]{\par{\small\ttfamily\frenchspacing\raggedright\leftskip1em\parindent0pt #1\par}}
)tex";

} // namespace longhand
