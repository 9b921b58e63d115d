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
\ifdefined\pdfinfoomitdate\pdfinfoomitdate1\pdftrailerid{}\pdfsuppressptexinfo-1\fi % the same input gives the same bytes
\setlength{\parindent}{0pt}
\setlength{\parskip}{5pt plus 1pt}
\setlength{\emergencystretch}{4em}
\clubpenalties 4 10000 10000 10000 0 % a short paragraph stays on one page
\widowpenalties 4 10000 10000 10000 0
\raggedbottom
\renewcommand{\topfraction}{0.9}\renewcommand{\textfraction}{0.1}\setcounter{topnumber}{3}
\setlength{\intextsep}{6pt}\setlength{\textfloatsep}{14pt}\setlength{\floatsep}{4pt}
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
\providecommand{\lhstep}[1]{\par\addpenalty{\csname @secpenalty\endcsname}\addvspace{7pt}\noindent{\bfseries\lhaccent #1}\par\nopagebreak}
% \lhkeep: no page break here
\providecommand{\lhkeep}{\par\nopagebreak}
% \lhtogether: nor anywhere within a paragraph, a list or before a heading, until the group ends
\providecommand{\lhtogether}{\interlinepenalty10000 \csname @itempenalty\endcsname10000
  \csname @endparpenalty\endcsname10000 \csname @secpenalty\endcsname10000 }
% \lhtarget{anchor} and \lhlink{anchor}{text}: links, like the page numbers of the contents, need a second run
\providecommand{\lhtarget}[1]{\ifdefined\phantomsection\phantomsection\fi\label{lh:#1}}
\providecommand{\lhifseen}[3]{\ifcsname r@lh:#1\endcsname#2\else#3\fi}
\providecommand{\lhlink}[2]{\ifdefined\hyperref\lhifseen{#1}{\hyperref[lh:#1]{#2}}{#2}\else#2\fi}
% \lhcontents{left column}{right column}, of \lhentry{indent}{number}{title}{anchor}
\providecommand{\lhcontents}[2]{\lhstep{Contents}\noindent\hbox to\linewidth{\small
  \parbox[t]{0.48\linewidth}{#1}\hss\parbox[t]{0.48\linewidth}{#2}}\par\kern5pt}
\providecommand{\lhentry}[4]{\noindent\strut\hspace*{#1}\lhlink{#4}{\makebox[\dimexpr1.7em+#1/2\relax][l]{#2}#3}%
  \lhifseen{#4}{\dotfill\pageref{lh:#4}}{}\par}
% \lhfit{material}: shrunk only if it would pass the margin, or nearly fill a page
\providecommand{\lhfit}[1]{{\sbox0{#1}\ifdim\wd0>\dimexpr\linewidth-1em\relax
  \sbox0{\resizebox{\dimexpr\linewidth-1em\relax}{!}{\usebox0}}\fi
  \ifdim\dimexpr\ht0+\dp0\relax>0.8\textheight\resizebox*{!}{0.8\textheight}{\usebox0}\else\usebox0\fi}}
% \lhmath[id]{formula}: one displayed line, with the id of its result at the margin
\providecommand{\lhmath}[2][]{\par\vskip1pt{\parfillskip0pt\lineskip1pt\interlinepenalty10000
  \noindent\hspace*{1em}\lhfit{$\displaystyle #2$}%
  \if\relax\detokenize{#1}\relax\nobreak\hfill\null\else
  \nobreak\hfill\penalty50\hskip1em\null\nobreak\hfill\mbox{\footnotesize\lhmuted #1}\fi\par}\kern1.5pt}
\providecommand{\lhnumber}[1]{{\normalsize\lhcolour{0,0,0}(#1)}}
% \lhsmall{id}{formula}: a repeated result, set small under its id, and beside others where there is room
\providecommand{\lhsmall}[2]{\ifhmode\hskip0pt plus1fil\penalty0\hskip1.2em plus-1fil\else\vskip-6pt\noindent\fi
  \vtop{\def\lhsize{\footnotesize\arraycolsep2.5pt}\kern4.5pt\hbox{\scriptsize\strut\lhmuted #1}\hbox{\lhfit{\small$#2$}}}}
\providecommand{\lhsmallend}{{\clubpenalties0 \widowpenalties0 \par}}
\providecommand{\lhopening}[2]{\qquad{\small\lhcolour{0,0,0}\strut$#1$ #2}}
% \lhbox: room to write a number in
\providecommand{\lhboxstrut}{\rule[-2.9mm]{0pt}{8.2mm}}
\providecommand{\lhbox}{{\fboxsep0pt\mbox{\lhboxstrut\fbox{\rule[-2.4mm]{0pt}{7mm}\hspace{18mm}}}}}
% \lhmatrix{left bracket}{columns}{column labels}{rows}{right bracket}, and \lhlabels{row labels}
\providecommand{\lhsize}{\small\arraycolsep3.5pt}
\providecommand{\lharray}[2]{\hbox{\lhsize\def\arraystretch{1.14}$\begin{array}{@{\,}#1@{\,}}#2\end{array}$}}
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
  \begin{tabular}{@{}#1@{}}\toprule #2\\\midrule #3\bottomrule\end{tabular}}\par\kern3pt}
% \lhfigure[target]{file}{number}{caption}
\providecommand{\lhfigure}[4][]{\par\vskip3pt\noindent\begin{minipage}[t]{\linewidth}\vspace{0pt}\centering
  \leavevmode#1\lhfit{\includegraphics{#2}}\par\smallskip
  \small\sbox0{\textbf{Figure #3.} #4}\ifdim\wd0<0.92\linewidth\usebox0\else
  \parbox{0.92\linewidth}{\unhbox0}\fi\end{minipage}\par\kern5pt}
% \lhfloat{figure}: if it does not fit here, it goes to the top of the next page, and the text fills the gap
\providecommand{\lhfloat}[1]{\par\begin{figure}[ht]#1\end{figure}}
% \lhaside{colour}{title}{text}
\providecommand{\lhaside}[3]{\par\vskip2pt\noindent\hbox{{\lhcolour{#1}\vrule width 1.6pt}\hskip6pt
  \begin{minipage}[t]{\dimexpr\linewidth-9pt\relax}\small\parskip3pt\strut{\bfseries\lhcolour{#1}#2.} #3\strut\end{minipage}}\par\kern3pt}
% \lhlisting{lines}
\providecommand{\lhlisting}[1]{\par{\small\ttfamily\frenchspacing\raggedright\leftskip1em\parindent0pt #1\par}}
)tex";

} // namespace longhand
