// ./run web writes this from src/web/question.ts.
"use strict";(()=>{function c(n,e={},...t){let s=document.createElement(n);for(let[r,o]of Object.entries(e))o!==void 0&&o!==!1&&s.setAttribute(
r,o===!0?"":String(o));return s.append(...t.filter(r=>r!==void 0&&r!==!1)),s}function T(n,e,t={}){let s=c("button",{type:"\
button",...t},n);return s.addEventListener("click",e),s}function G(n){let e=c("template");return e.innerHTML=n,e.content}
function R(n,e=document){let t=e.querySelector(n);if(!t)throw new Error(`there is no ${n}`);return t}function S(n,e){return n.
target instanceof Element?n.target.closest(e):null}function N(n){return n.charAt(0).toUpperCase()+n.slice(1)}var V="This browser does not let the page keep your work. Save it before you leave or reload.";function D(n){try{return JSON.
parse(localStorage.getItem(n)??"")}catch{return}}function J(n,e){try{return localStorage.setItem(n,JSON.stringify(e)),!0}catch{
return!1}}function Z(n){return n.replace(/[\p{C}\\/:*?"<>|\s]+/gu,"_").slice(0,80).replace(/^[._]+|[._]+$/g,"")}function Y(n,e){
let t=URL.createObjectURL(new Blob([e],{type:"application/octet-stream"}));c("a",{href:t,download:n}).click(),setTimeout(
()=>{URL.revokeObjectURL(t)},6e4)}var X=new Map;function x(n){if(!(typeof katex>"u"))for(let e of n.querySelectorAll("span.tex")){let t=e.textContent,s=X.
get(t);s?e.replaceChildren(s.cloneNode(!0)):(katex.render(t,e,{throwOnError:!1,strict:!1}),t.length<40&&e.firstChild&&X.
set(t,e.firstChild.cloneNode(!0))),e.className="math",e.closest("th")&&(e.setAttribute("role","img"),e.ariaLabel=e.querySelector(
".katex-html")?.textContent.replaceAll("\u200B","")??t)}}function j(n){let e=[...n.querySelectorAll(".scrolls:not(.waiti\
ng, .waiting *)")],t=e.map(s=>s.scrollWidth>s.clientWidth+2);e.forEach((s,r)=>{t[r]?s.setAttribute("tabindex","0"):s.removeAttribute(
"tabindex")})}var me={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function he(n,e){let t=[...n.querySelectorAll(
"tbody tr")].map(r=>[...r.querySelectorAll("button")]),s=r=>{for(let o of t.flat())o.tabIndex=o===r?0:-1;n.closest(".equ\
ation")?.querySelector(".chosen")?.classList.remove("chosen"),r.classList.add("chosen"),n.closest(".line")?.after(e),e.replaceChildren(
r.parentElement?.querySelector("template")?.content.cloneNode(!0)??""),x(e),e.scrollIntoView({block:"nearest"})};t[0]?.[0]?.
setAttribute("tabindex","0"),n.addEventListener("click",r=>{let o=S(r,"button");o&&s(o)}),n.addEventListener("keydown",r=>{
let o=t.findIndex(d=>d.some(m=>m===r.target)),i=t[o]?.findIndex(d=>d===r.target)??0,a=me[r.key],l=a&&t[o+a[0]]?.[i+a[1]];
l&&(r.preventDefault(),l.focus(),s(l))})}function ee(n){for(let e of n.querySelectorAll(".equation"))if(e.querySelector(
"template")){let s=c("p",{class:"entry-note","aria-live":"polite"},"Choose an entry of this matrix to see which entries \
of the elements were added into it.");e.append(s);for(let r of e.querySelectorAll("table"))he(r,s)}}var C=class{waiting;article;scroller;timer;constructor(e,t){this.article=e,this.scroller=t,this.waiting=new Set(e.querySelectorAll(
":scope > :not(nav, details), :scope > details > :not(summary)"));for(let s of this.waiting)s.classList.add("waiting");for(let s of e.
querySelectorAll("nav, summary"))x(s)}setVisible(){for(let e=this.visible();e.length>0;e=this.visible())this.set(e,1/0);
j(this.article),this.goOnAfter(1e3)}setAll(){this.set([...this.waiting],1/0)}goOnAfter(e){clearTimeout(this.timer),this.
timer=setTimeout(()=>{this.article.isConnected&&this.waiting.size>0&&(this.set([...this.waiting],8),this.goOnAfter(10),this.
waiting.size===0&&j(this.article))},e)}visible(){return[...this.waiting].filter(e=>{let t=e.matches("details:not([open])\
 > *")?void 0:e.getBoundingClientRect();return t&&t.height>0&&t.bottom>0&&t.top<window.innerHeight+100})}set(e,t){let s=Math.
max(this.scroller.getBoundingClientRect().top,0)+40,r=[...this.article.querySelectorAll(":scope > :not(nav, details), :s\
cope > details[open] > *")],o=r.findIndex(p=>p.getBoundingClientRect().top>=s),i=o<0?r.slice(-1):r.slice(o,o+10),a=p=>!this.
waiting.has(p)&&p.getBoundingClientRect().top<window.innerHeight,l=i.find(a)??i[0],d=l?.getBoundingClientRect().top??0,m=performance.
now()+t;for(let p of e)if(x(p),p.classList.remove("waiting"),this.waiting.delete(p),performance.now()>m)break;let u=(l?.
getBoundingClientRect().top??0)-d;this.scroller.scrollTop>0&&Math.abs(u)>=1&&(this.scroller.scrollTop+=u)}};var ge=56,M=class{article;scroller;typesetter;listening=new AbortController;constructor(e,t,s={}){this.article=e,this.scroller=
t,ee(e),this.typesetter=new C(e,t);let r=s.goTo??(i=>Promise.resolve(this.jump(i)?void 0:`This document does not print "${i}\
".`)),o=[...e.querySelectorAll(".equation[id]:not([id^=equation-])")].map(i=>i.id);e.querySelector("nav")?.append(we(s.ids??
o,r)),e.addEventListener("click",i=>{let a=be(i);a!==void 0&&r(a)}),this.listen()}refresh(){this.article.isConnected&&this.
typesetter.setVisible()}close(){this.listening.abort()}jump(e,t=!0){let s=this.anchor(e)?e:e.replace(/\s*\(.*/,""),r=[...this.
article.querySelectorAll(":is(p, li) > code")].filter(i=>i.textContent===s),o=this.anchor(s)??r.at(-1)?.parentElement;return o?
(o.closest("details")?.setAttribute("open",""),this.scrollTo(o,ge),t&&(this.article.querySelector(".arrived")?.classList.
remove("arrived"),o.classList.add("arrived"),o.tabIndex=-1,o.focus({preventScroll:!0})),!0):!1}place(){let e=[...this.article.
querySelectorAll("[id]:is(.equation, [class^=level])")].filter(s=>!s.matches("details:not([open]) > *")),t=this.scroller.
scrollTop>0?e.find(s=>this.topOf(s)>=0):void 0;return{anchor:t?.id,offset:t?this.topOf(t):0,folds:new Map(this.folds().map(
s=>[s.querySelector("[id]")?.id??"",s.open]))}}returnTo(e){for(let s of this.folds())s.open=e.folds.get(s.querySelector(
"[id]")?.id??"")??s.open;let t=e.anchor===void 0?null:this.anchor(e.anchor);t?this.scrollTo(t,e.offset):(this.scroller.scrollTop=
0,this.refresh())}anchor(e){return this.article.querySelector(`[id="${CSS.escape(e)}"]`)}folds(){return[...this.article.
querySelectorAll(":scope > details")]}topOf(e){let t=this.scroller===document.scrollingElement?0:this.scroller.getBoundingClientRect().
top;return e.getBoundingClientRect().top-t}scrollTo(e,t){for(let s=0;s<3&&(this.scroller.scrollTop+=this.topOf(e)-t,this.
refresh(),!(Math.abs(this.topOf(e)-t)<2));s++);}listen(){let e={signal:this.listening.signal,capture:!0},t=0;for(let i of[
"scroll","resize","toggle"]){let a=()=>{cancelAnimationFrame(t),t=requestAnimationFrame(()=>{this.refresh()})};window.addEventListener(
i,a,e)}window.addEventListener("keydown",this.typesetter.goOnAfter.bind(this.typesetter,1500),e);let s=[],r=i=>{for(let a of s)
a.open=i},o=()=>{s=this.folds().filter(i=>!i.open),r(!0),this.article.isConnected&&this.typesetter.setAll()};window.addEventListener(
"beforeprint",o,e),window.addEventListener("afterprint",r.bind(null,!1),e)}};function be(n){let e=S(n,'a[href^="#"]')?.getAttribute(
"href")?.slice(1);return e!==void 0&&n.preventDefault(),e}function we(n,e){let t=c("datalist",{id:"go-to-ids"}),s=c("inp\
ut",{list:t.id,placeholder:`an id: ${n.find(a=>a.endsWith(".B"))??n[0]??"K"}`,autocomplete:"off",autocapitalize:"off",spellcheck:"\
false"}),r=c("p",{role:"alert"}),o=c("form",{hidden:n.length===0},c("label",{},"Go to ",s),t);o.append(c("button",{},"Go"),
r);let i=()=>{t.append(...n.map(a=>c("option",{value:a})))};return s.addEventListener("focus",i,{once:!0}),s.addEventListener(
"input",()=>{r.textContent=""}),o.addEventListener("submit",a=>{a.preventDefault(),s.value.trim()!==""&&e(s.value.trim()).
then(l=>{r.textContent=l??""})}),o}var Q=/^[-+]?[1-9]\d{0,2},\d{3}$/,ye=/^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i,ve=/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
function W(n){return ye.test(n)&&!Q.test(n)}function $(n,e){let t=n.trim().replace(/[−–]/g,"-").replace(/(\d)\.(?=e|$)/i,
"$1");return W(t)||e===","&&(Q.test(t)||/^[-+]?[1-9]\d{0,2}(\.\d{3})+$/.test(t))?t.replaceAll(".","").replace(",","."):ve.
test(t)&&(e==="."||!Q.test(t))?t.replaceAll(",",""):t}function O(n){let e=$(n).replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,
"^1").replace(/\b(sqrt|abs|exp|ln|log|log10|a?(sin|cos|tan)[hd]?)\s*\(/g,"(").replace(/(\d+\.?\d*|\.\d+)(e[-+]?\d+)?°?|\bpi\b|π/gi,
"#").replace(/([#)])√/g,"$1*").replace(/√/g,"").replace(/[×·]|\*\*/g,"*").replace(/\s/g,"");for(let t="";e!==t;)t=
e,e=e.replace(/\([-+]?#\)|#[-+*/^][-+]?#/g,"#");return!n.includes("#")&&/^([-+]?#|\??)$/.test(e)}function E(n,e=[]){let t=[
...e,"sqrt","sin","cos","tan","pi"].map(i=>i.replace(/[^A-Za-z\d]/g,"")),s=new RegExp(t.sort((i,a)=>a.length-i.length).join(
"|"),"g"),r=i=>/[^\w]/.test(i)||i.replace(/_/g,"").replace(s,"")==="",o=n.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]|(\d\.?)e[-+]?\d+/gi,
"$1 ").match(new RegExp("\\p{L}[\\p{L}\\w\u2080-\u2089]*","gu"))??[];return e.length>0&&o.length>0&&(o.every(r)||/[*/^]/.
test(n))}function _(n){return $(n.replace(/^\s*[*×x]|[*×]\s*$/g,""))}function te(n,e=!1,t=[]){let s=e?_(n):$(n),r=`"${n.
slice(0,30)}"`,i=(e?/(?:^|[*×x·] *)10(-?[1-9]\d?)$/:/(?:^(?=10-)|\d *[*×x·] *)10(-?[1-9]\d?)$/).exec(s)?.[1];return i!==
void 0&&Math.abs(Number(i))<=20?`${r} is read just as it stands. If you mean a power of ten, write 10^${i}.`:O(s)||E(s,t)?
void 0:`${r} may not be read. Write a number such as -0.375, 1.49e7 or 25/48, with a decimal point and no unit.${t.length===
0?"":` Or use ${t.join(", ")}.`}`}var h=class extends Error{},xe=[[/\r\n?/g,`
`],[/[\u00a0\u2009\u202f]/g," "],[/[−–]/g,"-"],[/^ *(>>>?|In ?\[\d*\]:)([^[\n]*$|[^[\n]*\[.*\].*(?=\n[^]*\d))/gm,""],
[new RegExp("^ *(>>>? *)?(Out\\[\\d*\\][:=]|\\p{L}[\\p{L}\\w.]*(\\([\\d:, ]*\\))? *=)","gmu")," "],[/^[\w.]+: [a-z].*$|^```\w*$/gm,
""],[/^ *(\d+ ?[×x] ?\d+( (double|single|sym|matrix|array))*|Diagonal Matrix) *$/gm,""],[/ +[%#] *[A-Za-z].*$/gm,""],[/np\.float\d+\(([^()]*)\)/g,
"$1"],[/, *(dtype=\w+|shape=\([\d, ]*\))/g,""],[/\b(?:np\.|numpy\.)?(?:array|[mM]atrix)\(\s*(\[[^]*\])\s*\)/,"$1"],[/\\times *10\^\{?(-?\d+)\}?/g,
"*10^$1"],[/\\begin\{[bp]matrix\}([^]*)\\end\{[bp]matrix\}/,"[$1]"],[/\\\\/g,";"],[/&/g,","],[/\^\{(-?\d+)\}/g,"^$1"],[/\{/g,
"["],[/\}/g,"]"],[/\*\^/g,"e"],[/\*\*/g,"^"]];function $e(n){let e=n.replace(/\\(left|right|,)/g,"").replace(/\\cdot/g,"\
*");for(let t="";e!==t;)t=e,e=e.replace(/([_^])\{(\w+)\}/g,"$1$2").replace(/\\sqrt\{([^{}]*)\}/g,"sqrt($1)").replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g,
"(($1)/($2))");return e.replace(/(\\\\)|\\(?!begin|end|times)(?=[A-Za-z])/g,"$1")}function ne(n,e){let t=[""],s=0,r=n.trim().
replace(/\s*([*/^×·])\s*|\s+([-+])\s+/g,"$1$2"),o=E(r,e)||r.split(/\s/).some(l=>E(l,e));if(!o&&/\d,\d/.test(r)&&/[^,\s]\s+[^,\s]/.
test(r))return r.split(/\s+/);let i=o&&r.includes(",")?",":", ",a=o?r.replace(/\s*,\s*/g,",").replace(/\s+/g," "):r.replace(
/\s*,\s*|\s+/g,",");for(let l of a.replace(/,$/,""))s+=l==="("?1:l===")"?-1:0,t.push(...i.includes(l)&&s===0?[""]:[`${t.
pop()??""}${l}`]);return t}function k(n,e){return n.split(e).filter(t=>t.trim()!=="")}function se(n,e){let t=(o="")=>new RegExp(
"^\\s*\\p{L}","u").test(o)&&!/^\s*(nan|inf)/i.test(o)&&!O(o)&&!E(o,e),s=n.findIndex(o=>!o.some(t)||o.some(i=>i.trim()!==
""&&!t(i))),r=n.slice(Math.max(s,0));return r.every(o=>o.length>1&&t(o[0]))?r.map(o=>o.slice(1)):r}function Ee(n,e){let[
,t="",s="",r="",o=""]=/^([^[]*)(\[[^]*\])\s*('|\.'|\.T|\^T|ᵀ)?([^\]]*)$/.exec(n)??[],i=o.trim().replace(/;$/,"").trim();
if(s.split("[").length!==s.split("]").length||s==="")throw new h("Its square brackets do not match. Copy the whole matri\
x.");if(!/^([*/×]|$)/.test(i))throw new h(`It ends with "${i.slice(0,30)}". Copy the matrix alone, with no unit.`);let a=[
...s.matchAll(/\[([^[\]]*)\]/g)].map(u=>u[1]??""),l=(a.length>1||/^\[\s*\[/.test(s)?a:k(a.join(""),/[;\n]/)).map(u=>ne(u,
e)),d=t.trim().replace(/\s*[*×x]$/,""),m=d==="-"?"-1":d===""&&!i.startsWith("/")?"":d||"1";return{factor:m===""?i.slice(
1).trim():i===""?m:`(${m})${i}`,rows:r===""?l:(l[0]??[]).map((u,p)=>l.map(f=>f[p]??""))}}function Le(n,e){let[,t="",s=n]=/^\s*(\S+) *\* *\n([^]*)$/.
exec(n)??[],r=k(s,/^ *Columns? \d+.*$/m).map(i=>se(k(i,/[;\n]/).map(a=>ne(a,e)),e)),[o=[]]=r;if(r.some(i=>i.length!==o.length))
throw new h("Its blocks of columns differ in height. Copy the whole matrix.");return{factor:t,rows:o.map((i,a)=>r.flatMap(
l=>l[a]??[]))}}function Ae(n,e){let t=n.replace(/^\n+|\n+$/g,"").split(`
`),s=r=>r.split("	").map(o=>o.replace(/^"(.*)"$/,"$1").replace(/^ *\(([\d.,]+)\) *$/,"-$1"));return{factor:"",rows:se(t.
map(s),e)}}function Te(n,e){let t=k(n,/\n/);return{factor:"",rows:(t.length<e&&e>1&&!/^ /m.test(n)?n.replace(/\n$/,"").split(
`
`):t).map(r=>[r])}}function z(n,e){let{symbols:t=[]}=e,s=t.length===0?n:$e(n),r=xe.reduce((f,[w,fe])=>f.replace(w,fe),s);
if(e.rows*e.columns===1&&!/[[\n]/.test(r.trim())&&E(r,t))return{factor:"",rows:[[r.trim().replace(/;$/,"")]]};if(/[\s[,](\.\.\.|…),?(\s+[-\d[]|\s*\])/.
test(r)&&/\[\s*\[|, \.\.\.,|\d +\.\.\. +-?\d/.test(r))throw new h("NumPy has left entries out. Call np.set_printoptions(\
threshold=100000), and print it again.");if(/^\s*\(\d+, *\d+\)\s/m.test(r))throw new h("It is a sparse matrix. Print ful\
l(K) in MATLAB, or K.toarray() in Python.");r=r.replace(/\.\.\. *\n/g," ");let o=k(r,/\n/),i=!r.includes("	")&&(e.columns!==
2||o.length===1||!r.includes(","))&&o.every(f=>/^[-+]?[\d.]+(,[\d.]+)?(e[-+]?\d+)?$/i.test(f.trim())),{factor:a,rows:l}=/[[\]]/.
test(r)?Ee(r.trim(),t):i?Te(r,e.rows):r.includes("	")&&!/^ *Columns? \d|\* *\n/m.test(r)?Ae(r,t):Le(r,t),d=l.flat().map(
f=>f.trim()),m=d.some(W)?",":d.some(f=>/\d\.\d/.test(f))?".":void 0,u=l.map(f=>f.map(w=>$(w,m))),p=f=>f!==""&&(O(f)||E(f,
t));if(d.length!==1&&!u.flat().some(p))throw new h("It holds no numbers.");return{factor:a.replace(/^1\.0e\+?(-?)0*(\d)/i,
"1e$1$2"),rows:u}}function v(n){return n.columns===1?[1,n.rows]:[n.rows,n.columns]}function P(n){return n.id.endsWith(")")}function A(n){return!n?.
cells.some(e=>e.some(t=>t.trim()!==""))}function y([n,e],t){return Array.from({length:n},(s,r)=>Array.from({length:e},(o,i)=>t(
r,i)))}function q(n,e,t){return n.length===e&&n.every((s,r)=>s.length===t(r))}function re(n,e){let[t,s]=v(n);return t===1?e.flat().
length===s?[e.flat()]:void 0:n.symmetric&&q(e,s,o=>s-o)?y([s,s],(o,i)=>e[o]?.[i-o]??""):n.symmetric&&q(e,s,o=>o+1)||q(e,
t,()=>s)?y([t,s],(o,i)=>e[o]?.[i]??""):void 0}function ke(n){let e=n.filter(t=>t.some(s=>s!==""));return e.map(t=>t.filter(
(s,r)=>e.some(o=>o[r])))}function oe(n,e){let t=s=>/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(s)?s:`(${s})`;return n===""||e===""?
e:`${t(e)}*${t(n)}`}function Se(n,e){let[t,s]=v(n),r=Math.max(...e.map(a=>a.length)),o=(a,l)=>a===1||l===1?`${a*l} numbe\
r${a*l===1?"":"s"}`:`${a} \xD7 ${l}`,i=t>1&&q(e,s,()=>t)?" It looks transposed.":"";throw new h(`It has ${o(e.length,r)}\
, which do not fit the ${o(t,s)} here.${i}`)}function ie(n,e,t,[s,r]){let[o,i]=v(n),a=re(n,t.rows)??re(n,ke(t.rows));if(a&&
o*i===1)return{factor:"",cells:[[oe(t.factor,a.flat().join(""))]]};if(a){let u=t.factor===""&&!e.factorWasPasted;return{
factor:u?e.factor:t.factor,cells:a,factorWasPasted:!u}}let l=o===1&&t.rows.every(u=>u.length===1)?[t.rows.flat()]:t.rows;
if((s+l.length>o||l.some(u=>r+u.length>i))&&Se(n,t.rows),t.factor!==""&&e.factor!==""&&t.factor!==e.factor)throw new h(`\
Its factor, ${t.factor}, is not the one in front of the other entries.`);let d=e.factor===""?t.factor:"",m=y([o,i],(u,p)=>{
let f=l[u-s]?.[p-r];return f===void 0?e.cells[u]?.[p]??"":oe(d,f)});return{...e,cells:m}}function le(n){return`Type a number such as 1.49e7 or 25/48 into each box, or paste a whole matrix from MATLAB, NumPy or\
 a spreadsheet into any of its boxes. ${n} Any box may stay blank.`}function ae(n,e={}){return c("input",{type:"text","a\
ria-label":n,...{autocomplete:"off",autocapitalize:"off",spellcheck:"false"},...e})}var H=class{question;element;answer;replaced;undoButton=T(
"Undo",this.undo.bind(this),{hidden:!0});changed;boxes;factor;wholeText;message=c("p",{class:"complaint",role:"status"});constructor(e,t,s,r){
this.question=e,this.answer=s??{factor:"",cells:[]},this.changed=r,this.factor=ae(`${e.id}, common factor`,{placeholder:"\
1"}),this.wholeText=c("textarea",{"aria-label":`${e.id}, all its entries`,rows:5}),this.boxes=e.labels?y(v(e),(i,a)=>this.
makeBox(i,a)):[];let o=c("legend",{},`${t} ${N(e.meaning)}`);o.append(e.unit===""?" ":`, in ${e.unit} `,c("code",{},e.id)),
this.element=c("fieldset",{class:"answer","data-id":e.id},o,...this.layOut()),this.element.append(this.message),x(this.element),
this.factor.addEventListener("input",()=>{this.take({...this.answer,factor:this.factor.value,factorWasPasted:!1})}),this.
factor.addEventListener("change",this.pointOutSlips.bind(this)),this.wholeText.addEventListener("input",this.readWholeText.
bind(this)),this.element.addEventListener("keydown",i=>{this.replaced&&i.key==="z"&&(i.ctrlKey||i.metaKey)&&(i.preventDefault(),
this.undo())}),this.display()}show(e){this.answer=e,this.display()}hasSlips(){return this.element.querySelector(".slip")!==
null}pickOut(e){for(let t of this.element.querySelectorAll(".differs"))t.classList.remove("differs");for(let[t,s]of e)(this.
question.columns===1?this.boxes[0]?.[t]:this.boxes[t]?.[s])?.classList.add("differs")}makeBox(e,t){let{id:s,rows:r,columns:o,
labels:i}=this.question,a=(d,m)=>`${m+1} (${d?.[m]?.name??""})`,l=ae(o>1?`${s}, row ${a(i?.rows,e)}, column ${a(i?.columns,
t)}`:r>1?`${s}, entry ${a(i?.rows,t)}`:s);return l.addEventListener("input",()=>{let{cells:d}=this.answer,m=[Math.max(d.
length,e+1),Math.max(...d.map(u=>u.length),t+1)];this.take({...this.answer,cells:y(m,(u,p)=>u===e&&p===t?l.value:d[u]?.[p]??
"")}),this.dress()}),l.addEventListener("change",this.pointOutSlips.bind(this)),l.addEventListener("paste",d=>{this.paste(
d,e,t)}),l.addEventListener("keydown",d=>{let m=d.key==="ArrowDown"?e+1:d.key==="ArrowUp"?e-1:void 0;m!==void 0&&(d.preventDefault(),
this.boxes[m]?.[t]?.focus())}),l}layOut(){let{labels:e,rows:t,columns:s,symmetric:r,shape:o,id:i}=this.question;if(!e)return[
c("p",{class:"hint"},`Paste the whole answer here. Its shape is ${o}.`),this.wholeText];if(t*s===1){let p=c("div",{class:"\
boxes single"},...this.boxes.flat());return P(this.question)?[c("p",{class:"hint"},`${N(o)}.`),p]:[p]}let a=this.replaceWith.
bind(this,{factor:"",cells:[]}),l=c("p",{class:"hint"},c("label",{},"Common factor ",this.factor));l.append(c("span",{},
r?"It is symmetric, so one triangle is enough.":""),this.undoButton,T("Clear",a,{"aria-label":`Clear ${i}`}));let d=(p,f,w)=>c(
p,{scope:w},G(f?.html??""));if(s===1){let p=this.boxes.flat().map((f,w)=>c("label",{},d("span",e.rows[w]),f));return[l,c(
"div",{class:"boxes"},...p)]}let m=c("tr",{},c("td"),...e.columns.map(p=>d("th",p,"col"))),u=this.boxes.map((p,f)=>c("tr",
{},d("th",e.rows[f],"row"),...p.map(w=>c("td",{},w))));return[l,c("div",{class:"wide"},c("table",{},m,...u))]}take(e){this.
answer=e,this.replaced=void 0,this.undoButton.hidden=!0,this.changed(e)}replaceWith(e){let t=A(this.answer)?this.replaced:
this.answer;this.take(e),this.display(),this.replaced=t,this.undoButton.hidden=!t}undo(){this.take(this.replaced??this.answer),
this.display(),this.boxes[0]?.[0]?.focus()}display(){let{factor:e,cells:t}=this.answer;this.factor.value=e,this.boxes.forEach(
(s,r)=>{s.forEach((o,i)=>o.value=t[r]?.[i]??"")}),this.question.labels||(this.wholeText.value=(e===""?"":`${e} *
`)+t.map(s=>s.join("	")).join(`
`)),this.dress(),this.pointOutSlips()}dress(){this.boxes.forEach((e,t)=>{e.forEach((s,r)=>{let o=this.question.symmetric&&
t!==r?this.boxes[r]?.[t]?.value??"":"";o!==s.placeholder&&(s.placeholder=o),s.style.setProperty("--length",String(Math.min(
(s.value||o).length,26)))})})}pointOutSlips(){let e=[this.factor,...this.boxes.flat()].flatMap(t=>{let s=te(t.value,t===
this.factor,this.question.symbols);return t.classList.toggle("slip",s!==void 0),t.setAttribute("aria-invalid",String(s!==
void 0)),s??[]});this.message.textContent=e[0]??""}paste(e,t,s){let r=e.clipboardData?.getData("text/plain")??"",{factor:o}=this.
answer,i=` The common factor ${o} multiplies what you pasted too. If it should not, change either.`;if(/^(?!np\.)[^\s,;=[\]{}]*$/.
test(r)){this.message.textContent=o===""?"":i;return}e.preventDefault(),this.explainFailure("Nothing was pasted. ",()=>{
let a=z(r,this.question);this.replaceWith(ie(this.question,this.answer,a,[t,s]));let{rows:l,columns:d,symmetric:m}=this.
question,u=a.rows.flat().length;u>1&&u<(m?l*(l+1)/2:l*d)&&this.message.append(` The paste held ${u} of the ${l*d} entrie\
s, which went in from this box on.`),this.message.append(a.factor===""&&this.answer.factor!==""?i:"")})}readWholeText(){
if(this.message.textContent="",this.wholeText.value.trim()===""){this.take({factor:"",cells:[]});return}this.explainFailure(
"This cannot be read. ",()=>{let{factor:e,rows:t}=z(this.wholeText.value,this.question);this.take({factor:e,cells:this.question.
columns===1?[t.flat()]:t})})}explainFailure(e,t){try{t()}catch(s){if(!(s instanceof h))throw s;this.message.textContent=
e+s.message}}};function ce(n){return n.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu," ")}function K(n){let e=t=>`\\u${t.charCodeAt(0).toString(
16).padStart(4,"0")}`;return`"${ce(n).replace(/["\\“”„‟«»]/g,e)}"`}function Ce(n){return P(n)?K(n.id):n.id}function Me(n){
return/^-?(0|[1-9]\d{0,14})(\.\d{1,20})?(e[-+]?\d{1,2})?$/i.test(n)?n:K(n)}function Oe(n,e){if(!e||A(e))return'"?"';let s=(n.
labels?y(v(n),(i,a)=>e.cells[i]?.[a]??""):e.cells).map(i=>i.map(a=>$(a)||"?")),r=_(e.factor);if(r!=="")return K(`${r} * \
[${s.map(i=>i.join(", ")).join("; ")}]`);let o=s.map(i=>i.map(Me).join(", "));return o.length===1?n.rows*n.columns===1?o.
join(""):`[${o.join("")}]`:`[
${o.map(i=>`  [${i}],
`).join("")}]`}function de(n,e,t){let s=e.map((r,o)=>`
# ${o+1}. Find ${r.meaning}.
# Shape: ${r.shape}
${Ce(r)} = ${Oe(r,t[r.id])}
`);return`# Answer sheet${n===""?"":": "}${ce(n)}
${s.join("")}`}function Pe(n){let e=2166136261;for(let t=0;t<n.length;t++)e=Math.imul(e^n.charCodeAt(t),16777619);return`longhand:quest\
ion:${(e>>>0).toString(16)}`}var ue=R("article"),U=R("#answer-form"),g=JSON.parse(U.dataset.form??""),I=Pe(ue.textContent+
g.file),b=D(I)??{name:"",answers:{}},B=c("p",{role:"status"}),L=c("input",{type:"text",autocomplete:"name",value:b.name});
function pe(){b.name=L.value,B.textContent=J(I,b)?"":V}var F=g.questions.map((n,e)=>{let t=`${e+1}. (${n.points} point${n.
points===1?"":"s"})`;return new H(n,t,b.answers[n.id],s=>{b.answers[n.id]=s,pe()})});function qe(){let n=g.file||Z(L.value);
if(n===""){B.textContent="Type your name first, since the file is named after you.",L.focus();return}let e=g.file?g.heading:
[g.heading,L.value].filter(Boolean).join(", for ");Y(`${n}.toml`,de(e,g.questions,b.answers));let t=g.questions.filter(r=>!A(
b.answers[r.id])).length,s=F.flatMap((r,o)=>r.hasSlips()?[o+1]:[]);B.textContent=`Saved ${n}.toml, with ${t} of ${F.length}\
 questions answered. `+(s.length>0?`But look again at question ${s.join(" and ")}, where an entry may not be read as a n\
umber.`:"Hand it in under exactly that name: a browser adds a number to a second copy.")}L.addEventListener("input",pe);
window.addEventListener("storage",n=>{if(n.key===I){Object.assign(b,D(I)),L.value=b.name;for(let e of F)e.show(b.answers[e.
question.id]??{factor:"",cells:[]})}});U.className="answers";U.append(c("h2",{},"Find"),c("p",{class:"instructions"},`${le(
g.adviceOnDigits)} This page marks nothing, and sends nothing anywhere.`),...F.map(n=>n.element),c("div",{class:"actions"},
g.file===""&&c("label",{},"Your name ",L),T("Save my answers",qe,{class:"main"}),B));new M(ue,document.documentElement).
refresh();})();
