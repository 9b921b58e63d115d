// ./run web writes this from src/web/question.ts.
"use strict";(()=>{function l(n,e={},...t){let s=document.createElement(n);for(let[r,o]of Object.entries(e))o!==void 0&&o!==!1&&s.setAttribute(
r,o===!0?"":String(o));return s.append(...t.filter(r=>r!==void 0&&r!==!1)),s}function T(n,e,t={}){let s=l("button",{type:"\
button",...t},n);return s.addEventListener("click",e),s}function U(n){let e=l("template");return e.innerHTML=n,e.content}
function N(n,e=document){let t=e.querySelector(n);if(!t)throw new Error(`there is no ${n}`);return t}function k(n,e){return n.
target instanceof Element?n.target.closest(e):null}function R(n){return n.charAt(0).toUpperCase()+n.slice(1)}var G="This browser does not let the page keep your work. Save it before you leave or reload.";function F(n){try{return JSON.
parse(localStorage.getItem(n)??"")}catch{return}}function J(n,e){try{return localStorage.setItem(n,JSON.stringify(e)),!0}catch{
return!1}}function V(n){return n.replace(/[\p{C}\\/:*?"<>|\s]+/gu,"_").slice(0,80).replace(/^[._]+|[._]+$/g,"")}function Y(n,e){
let t=URL.createObjectURL(new Blob([e],{type:"application/octet-stream"}));l("a",{href:t,download:n}).click(),setTimeout(
()=>{URL.revokeObjectURL(t)},6e4)}var Z=new Map;function v(n){if(!(typeof katex>"u"))for(let e of n.querySelectorAll("span.tex")){let t=e.textContent,s=Z.
get(t);s?e.replaceChildren(s.cloneNode(!0)):(katex.render(t,e,{throwOnError:!1,strict:!1}),t.length<40&&e.firstChild&&Z.
set(t,e.firstChild.cloneNode(!0))),e.className="math",e.closest("th")&&(e.setAttribute("role","img"),e.ariaLabel=e.querySelector(
".katex-html")?.textContent.replaceAll("\u200B","")??t)}}function D(n){let e=[...n.querySelectorAll(".scrolls:not(.waiti\
ng, .waiting *)")],t=e.map(s=>s.scrollWidth>s.clientWidth+2);e.forEach((s,r)=>{t[r]?s.setAttribute("tabindex","0"):s.removeAttribute(
"tabindex")})}var fe={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function pe(n,e){let t=[...n.querySelectorAll(
"tbody tr")].map(r=>[...r.querySelectorAll("button")]),s=r=>{for(let o of t.flat())o.tabIndex=o===r?0:-1;n.closest(".equ\
ation")?.querySelector(".chosen")?.classList.remove("chosen"),r.classList.add("chosen"),n.closest(".line")?.after(e),e.replaceChildren(
r.parentElement?.querySelector("template")?.content.cloneNode(!0)??""),v(e),e.scrollIntoView({block:"nearest"})};t[0]?.[0]?.
setAttribute("tabindex","0"),n.addEventListener("click",r=>{let o=k(r,"button");o&&s(o)}),n.addEventListener("keydown",r=>{
let o=t.findIndex(d=>d.some(u=>u===r.target)),i=t[o]?.findIndex(d=>d===r.target)??0,a=fe[r.key],c=a&&t[o+a[0]]?.[i+a[1]];
c&&(r.preventDefault(),c.focus(),s(c))})}function X(n){for(let e of n.querySelectorAll(".equation"))if(e.querySelector("\
template")){let s=l("p",{class:"entry-note","aria-live":"polite"},"Choose an entry of this matrix to see which entries o\
f the elements were added into it.");e.append(s);for(let r of e.querySelectorAll("table"))pe(r,s)}}var S=class{waiting;article;scroller;timer;constructor(e,t){this.article=e,this.scroller=t,this.waiting=new Set(e.querySelectorAll(
":scope > :not(nav, details), :scope > details > :not(summary)"));for(let s of this.waiting)s.classList.add("waiting");for(let s of e.
querySelectorAll("nav, summary"))v(s)}setVisible(){for(let e=this.visible();e.length>0;e=this.visible())this.set(e,1/0);
D(this.article),this.goOnAfter(1e3)}setAll(){this.set([...this.waiting],1/0)}goOnAfter(e){clearTimeout(this.timer),this.
timer=setTimeout(()=>{this.article.isConnected&&this.waiting.size>0&&(this.set([...this.waiting],8),this.goOnAfter(10),this.
waiting.size===0&&D(this.article))},e)}visible(){return[...this.waiting].filter(e=>{let t=e.matches("details:not([open])\
 > *")?void 0:e.getBoundingClientRect();return t&&t.height>0&&t.bottom>0&&t.top<window.innerHeight+100})}set(e,t){let s=Math.
max(this.scroller.getBoundingClientRect().top,0)+40,r=[...this.article.querySelectorAll(":scope > :not(nav, details), :s\
cope > details[open] > *")],o=r.findIndex(p=>p.getBoundingClientRect().top>=s),i=o<0?r.slice(-1):r.slice(o,o+10),a=p=>!this.
waiting.has(p)&&p.getBoundingClientRect().top<window.innerHeight,c=i.find(a)??i[0],d=c?.getBoundingClientRect().top??0,u=performance.
now()+t;for(let p of e)if(v(p),p.classList.remove("waiting"),this.waiting.delete(p),performance.now()>u)break;let f=(c?.
getBoundingClientRect().top??0)-d;this.scroller.scrollTop>0&&Math.abs(f)>=1&&(this.scroller.scrollTop+=f)}};var me=56,C=class{article;scroller;typesetter;listening=new AbortController;constructor(e,t,s={}){this.article=e,this.scroller=
t,X(e),this.typesetter=new S(e,t);let r=s.goTo??(i=>Promise.resolve(this.jump(i)?void 0:`This document does not print "${i}\
".`)),o=[...e.querySelectorAll(".equation[id]:not([id^=equation-])")].map(i=>i.id);e.querySelector("nav")?.append(ge(s.ids??
o,r)),e.addEventListener("click",i=>{let a=he(i);a!==void 0&&r(a)}),this.listen()}refresh(){this.article.isConnected&&this.
typesetter.setVisible()}close(){this.listening.abort()}jump(e,t=!0){let s=this.anchor(e)?e:e.replace(/\s*\(.*/,""),r=[...this.
article.querySelectorAll(":is(p, li) > code")].filter(i=>i.textContent===s),o=this.anchor(s)??r.at(-1)?.parentElement;return o?
(o.closest("details")?.setAttribute("open",""),this.scrollTo(o,me),t&&(this.article.querySelector(".arrived")?.classList.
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
"beforeprint",o,e),window.addEventListener("afterprint",r.bind(null,!1),e)}};function he(n){let e=k(n,'a[href^="#"]')?.getAttribute(
"href")?.slice(1);return e!==void 0&&n.preventDefault(),e}function ge(n,e){let t=l("datalist",{id:"go-to-ids"}),s=l("inp\
ut",{list:t.id,placeholder:`an id: ${n.find(a=>a.endsWith(".B"))??n[0]??"K"}`,autocomplete:"off",autocapitalize:"off",spellcheck:"\
false"}),r=l("p",{role:"alert"}),o=l("form",{hidden:n.length===0},l("label",{},"Go to ",s),t);o.append(l("button",{},"Go"),
r);let i=()=>{t.append(...n.map(a=>l("option",{value:a})))};return s.addEventListener("focus",i,{once:!0}),s.addEventListener(
"input",()=>{r.textContent=""}),o.addEventListener("submit",a=>{a.preventDefault(),s.value.trim()!==""&&e(s.value.trim()).
then(c=>{r.textContent=c??""})}),o}var W=/^[-+]?[1-9]\d{0,2},\d{3}$/,be=/^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i,we=/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
function j(n){return be.test(n)&&!W.test(n)}function x(n,e){let t=n.trim().replace(/[−–]/g,"-").replace(/(\d)\.(?=e|$)/i,
"$1");return j(t)||e===","&&(W.test(t)||/^[-+]?[1-9]\d{0,2}(\.\d{3})+$/.test(t))?t.replaceAll(".","").replace(",","."):we.
test(t)&&(e==="."||!W.test(t))?t.replaceAll(",",""):t}function M(n){let e=x(n).replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,
"^1").replace(/\b(sqrt|abs|exp|ln|log|log10|a?(sin|cos|tan)[hd]?)\s*\(/g,"(").replace(/(\d+\.?\d*|\.\d+)(e[-+]?\d+)?°?|\bpi\b|π/gi,
"#").replace(/[×·]|\*\*/g,"*").replace(/\s/g,"");for(let t="";e!==t;)t=e,e=e.replace(/\([-+]?#\)|#[-+*/^][-+]?#/g,"#");
return!n.includes("#")&&/^([-+]?#|\??)$/.test(e)}function Q(n){return x(n.replace(/^\s*[*×x]|[*×]\s*$/g,""))}function ee(n,e=!1){
let t=e?Q(n):x(n),s=`"${n.slice(0,30)}"`,o=(e?/(?:^|[*×x·] *)10(-?[1-9]\d?)$/:/(?:^(?=10-)|\d *[*×x·] *)10(-?[1-9]\d?)$/).
exec(t)?.[1];return o!==void 0&&Math.abs(Number(o))<=20?`${s} is read just as it stands. If you mean a power of ten, wri\
te 10^${o}.`:M(t)?void 0:`${s} may not be read. Write a number such as -0.375, 1.49e7 or 25/48, with a decimal point and\
 no unit.`}var m=class extends Error{},ye=[[/\r\n?/g,`
`],[/[\u00a0\u2009\u202f]/g," "],[/[−–]/g,"-"],[/^ *(>>>?|In ?\[\d*\]:)([^[\n]*$|[^[\n]*\[.*\].*(?=\n[^]*\d))/gm,""],
[new RegExp("^ *(>>>? *)?(Out\\[\\d*\\][:=]|\\p{L}[\\p{L}\\w.]*(\\([\\d:, ]*\\))? *=)","gmu")," "],[/^[\w.]+: [a-z].*$|^```\w*$/gm,
""],[/^ *(\d+ ?[×x] ?\d+( (double|single|sym|matrix|array))*|Diagonal Matrix) *$/gm,""],[/ +[%#] *[A-Za-z].*$/gm,""],[/np\.float\d+\(([^()]*)\)/g,
"$1"],[/, *(dtype=\w+|shape=\([\d, ]*\))/g,""],[/\b(?:np\.|numpy\.)?(?:array|[mM]atrix)\(\s*(\[[^]*\])\s*\)/,"$1"],[/\\times *10\^\{?(-?\d+)\}?/g,
"*10^$1"],[/\\begin\{[bp]matrix\}([^]*)\\end\{[bp]matrix\}/,"[$1]"],[/\\\\/g,";"],[/&/g,","],[/\^\{(-?\d+)\}/g,"^$1"],[/\{/g,
"["],[/\}/g,"]"],[/\*\^/g,"e"],[/\*\*/g,"^"]];function te(n){let e=[""],t=0,s=n.trim().replace(/\s*([*/^×·])\s*|\s+([-+])\s+/g,
"$1$2");if(/\d,\d/.test(s)&&/[^,\s]\s+[^,\s]/.test(s))return s.split(/\s+/);for(let r of s.replace(/\s*,\s*|\s+/g,",").replace(
/,$/,""))t+=r==="("?1:r===")"?-1:0,e.push(...r===","&&t===0?[""]:[`${e.pop()??""}${r}`]);return e}function L(n,e){return n.
split(e).filter(t=>t.trim()!=="")}function ne(n){let e=(r="")=>new RegExp("^\\s*\\p{L}","u").test(r)&&!/^\s*(nan|inf)/i.
test(r)&&!M(r),t=n.findIndex(r=>!r.some(e)||r.some(o=>o.trim()!==""&&!e(o))),s=n.slice(Math.max(t,0));return s.every(r=>r.
length>1&&e(r[0]))?s.map(r=>r.slice(1)):s}function ve(n){let[,e="",t="",s="",r=""]=/^([^[]*)(\[[^]*\])\s*('|\.'|\.T|\^T|ᵀ)?([^\]]*)$/.
exec(n)??[],o=r.trim().replace(/;$/,"").trim();if(t.split("[").length!==t.split("]").length||t==="")throw new m("Its squ\
are brackets do not match. Copy the whole matrix.");if(!/^([*/×]|$)/.test(o))throw new m(`It ends with "${o.slice(0,30)}\
". Copy the matrix alone, with no unit.`);let i=[...t.matchAll(/\[([^[\]]*)\]/g)].map(u=>u[1]??""),a=(i.length>1||/^\[\s*\[/.
test(t)?i:L(i.join(""),/[;\n]/)).map(te),c=e.trim().replace(/\s*[*×x]$/,""),d=c==="-"?"-1":c===""&&!o.startsWith("/")?"":
c||"1";return{factor:d===""?o.slice(1).trim():o===""?d:`(${d})${o}`,rows:s===""?a:(a[0]??[]).map((u,f)=>a.map(p=>p[f]??""))}}
function xe(n){let[,e="",t=n]=/^\s*(\S+) *\* *\n([^]*)$/.exec(n)??[],s=L(t,/^ *Columns? \d+.*$/m).map(o=>ne(L(o,/[;\n]/).
map(te))),[r=[]]=s;if(s.some(o=>o.length!==r.length))throw new m("Its blocks of columns differ in height. Copy the whole\
 matrix.");return{factor:e,rows:r.map((o,i)=>s.flatMap(a=>a[i]??[]))}}function $e(n){let e=n.replace(/^\n+|\n+$/g,"").split(
`
`),t=s=>s.split("	").map(r=>r.replace(/^"(.*)"$/,"$1").replace(/^ *\(([\d.,]+)\) *$/,"-$1"));return{factor:"",rows:ne(e.
map(t))}}function Ee(n,e){let t=L(n,/\n/);return{factor:"",rows:(t.length<e&&e>1&&!/^ /m.test(n)?n.replace(/\n$/,"").split(
`
`):t).map(r=>[r])}}function K(n,e){let t=ye.reduce((u,[f,p])=>u.replace(f,p),n);if(/[\s[,](\.\.\.|…),?(\s+[-\d[]|\s*\])/.
test(t)&&/\[\s*\[|, \.\.\.,|\d +\.\.\. +-?\d/.test(t))throw new m("NumPy has left entries out. Call np.set_printoptions(\
threshold=100000), and print it again.");if(/^\s*\(\d+, *\d+\)\s/m.test(t))throw new m("It is a sparse matrix. Print ful\
l(K) in MATLAB, or K.toarray() in Python.");t=t.replace(/\.\.\. *\n/g," ");let s=L(t,/\n/),r=!t.includes("	")&&(e.columns!==
2||s.length===1||!t.includes(","))&&s.every(u=>/^[-+]?[\d.]+(,[\d.]+)?(e[-+]?\d+)?$/i.test(u.trim())),{factor:o,rows:i}=/[[\]]/.
test(t)?ve(t.trim()):r?Ee(t,e.rows):t.includes("	")&&!/^ *Columns? \d|\* *\n/m.test(t)?$e(t):xe(t),a=i.flat().map(u=>u.trim()),
c=a.some(j)?",":a.some(u=>/\d\.\d/.test(u))?".":void 0,d=i.map(u=>u.map(f=>x(f,c)));if(a.length!==1&&!d.flat().some(u=>u!==
""&&M(u)))throw new m("It holds no numbers.");return{factor:o.replace(/^1\.0e\+?(-?)0*(\d)/i,"1e$1$2"),rows:d}}function y(n){return n.columns===1?[1,n.rows]:[n.rows,n.columns]}function O(n){return n.id.endsWith(")")}function E(n){return!n?.
cells.some(e=>e.some(t=>t.trim()!==""))}function b([n,e],t){return Array.from({length:n},(s,r)=>Array.from({length:e},(o,i)=>t(
r,i)))}function P(n,e,t){return n.length===e&&n.every((s,r)=>s.length===t(r))}function se(n,e){let[t,s]=y(n);return t===1?e.flat().
length===s?[e.flat()]:void 0:n.symmetric&&P(e,s,o=>s-o)?b([s,s],(o,i)=>e[o]?.[i-o]??""):n.symmetric&&P(e,s,o=>o+1)||P(e,
t,()=>s)?b([t,s],(o,i)=>e[o]?.[i]??""):void 0}function Ae(n){let e=n.filter(t=>t.some(s=>s!==""));return e.map(t=>t.filter(
(s,r)=>e.some(o=>o[r])))}function re(n,e){let t=s=>/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(s)?s:`(${s})`;return n===""||e===""?
e:`${t(e)}*${t(n)}`}function Te(n,e){let[t,s]=y(n),r=Math.max(...e.map(a=>a.length)),o=(a,c)=>a===1||c===1?`${a*c} numbe\
r${a*c===1?"":"s"}`:`${a} \xD7 ${c}`,i=t>1&&P(e,s,()=>t)?" It looks transposed.":"";throw new m(`It has ${o(e.length,r)}\
, which do not fit the ${o(t,s)} here.${i}`)}function oe(n,e,t,[s,r]){let[o,i]=y(n),a=se(n,t.rows)??se(n,Ae(t.rows));if(a&&
o*i===1)return{factor:"",cells:[[re(t.factor,a.flat().join(""))]]};if(a){let f=t.factor===""&&!e.factorWasPasted;return{
factor:f?e.factor:t.factor,cells:a,factorWasPasted:!f}}let c=o===1&&t.rows.every(f=>f.length===1)?[t.rows.flat()]:t.rows;
if((s+c.length>o||c.some(f=>r+f.length>i))&&Te(n,t.rows),t.factor!==""&&e.factor!==""&&t.factor!==e.factor)throw new m(`\
Its factor, ${t.factor}, is not the one in front of the other entries.`);let d=e.factor===""?t.factor:"",u=b([o,i],(f,p)=>{
let w=c[f-s]?.[p-r];return w===void 0?e.cells[f]?.[p]??"":re(d,w)});return{...e,cells:u}}function ae(n){return`Type a number such as 1.49e7 or 25/48 into each box, or paste a whole matrix from MATLAB, NumPy or\
 a spreadsheet into any of its boxes. ${n} Any box may stay blank.`}function ie(n,e={}){return l("input",{type:"text","a\
ria-label":n,...{autocomplete:"off",autocapitalize:"off",spellcheck:"false"},...e})}var H=class{question;element;answer;replaced;undoButton=T(
"Undo",this.undo.bind(this),{hidden:!0});changed;boxes;factor;wholeText;message=l("p",{class:"complaint",role:"status"});constructor(e,t,s,r){
this.question=e,this.answer=s??{factor:"",cells:[]},this.changed=r,this.factor=ie(`${e.id}, common factor`,{placeholder:"\
1"}),this.wholeText=l("textarea",{"aria-label":`${e.id}, all its entries`,rows:5}),this.boxes=e.labels?b(y(e),(i,a)=>this.
makeBox(i,a)):[];let o=l("legend",{},`${t} ${R(e.meaning)}`);o.append(e.unit===""?" ":`, in ${e.unit} `,l("code",{},e.id)),
this.element=l("fieldset",{class:"answer","data-id":e.id},o,...this.layOut()),this.element.append(this.message),v(this.element),
this.factor.addEventListener("input",()=>{this.take({...this.answer,factor:this.factor.value,factorWasPasted:!1})}),this.
factor.addEventListener("change",this.pointOutSlips.bind(this)),this.wholeText.addEventListener("input",this.readWholeText.
bind(this)),this.element.addEventListener("keydown",i=>{this.replaced&&i.key==="z"&&(i.ctrlKey||i.metaKey)&&(i.preventDefault(),
this.undo())}),this.display()}show(e){this.answer=e,this.display()}hasSlips(){return this.element.querySelector(".slip")!==
null}pickOut(e){for(let t of this.element.querySelectorAll(".differs"))t.classList.remove("differs");for(let[t,s]of e)(this.
question.columns===1?this.boxes[0]?.[t]:this.boxes[t]?.[s])?.classList.add("differs")}makeBox(e,t){let{id:s,rows:r,columns:o,
labels:i}=this.question,a=(d,u)=>`${u+1} (${d?.[u]?.name??""})`,c=ie(o>1?`${s}, row ${a(i?.rows,e)}, column ${a(i?.columns,
t)}`:r>1?`${s}, entry ${a(i?.rows,t)}`:s);return c.addEventListener("input",()=>{let{cells:d}=this.answer,u=[Math.max(d.
length,e+1),Math.max(...d.map(f=>f.length),t+1)];this.take({...this.answer,cells:b(u,(f,p)=>f===e&&p===t?c.value:d[f]?.[p]??
"")}),this.dress()}),c.addEventListener("change",this.pointOutSlips.bind(this)),c.addEventListener("paste",d=>{this.paste(
d,e,t)}),c.addEventListener("keydown",d=>{let u=d.key==="ArrowDown"?e+1:d.key==="ArrowUp"?e-1:void 0;u!==void 0&&(d.preventDefault(),
this.boxes[u]?.[t]?.focus())}),c}layOut(){let{labels:e,rows:t,columns:s,symmetric:r,shape:o,id:i}=this.question;if(!e)return[
l("p",{class:"hint"},`Paste the whole answer here. Its shape is ${o}.`),this.wholeText];if(t*s===1){let p=l("div",{class:"\
boxes single"},...this.boxes.flat());return O(this.question)?[l("p",{class:"hint"},`${R(o)}.`),p]:[p]}let a=this.replaceWith.
bind(this,{factor:"",cells:[]}),c=l("p",{class:"hint"},l("label",{},"Common factor ",this.factor));c.append(l("span",{},
r?"It is symmetric, so one triangle is enough.":""),this.undoButton,T("Clear",a,{"aria-label":`Clear ${i}`}));let d=(p,w,A)=>l(
p,{scope:A},U(w?.html??""));if(s===1){let p=this.boxes.flat().map((w,A)=>l("label",{},d("span",e.rows[A]),w));return[c,l(
"div",{class:"boxes"},...p)]}let u=l("tr",{},l("td"),...e.columns.map(p=>d("th",p,"col"))),f=this.boxes.map((p,w)=>l("tr",
{},d("th",e.rows[w],"row"),...p.map(A=>l("td",{},A))));return[c,l("div",{class:"wide"},l("table",{},u,...f))]}take(e){this.
answer=e,this.replaced=void 0,this.undoButton.hidden=!0,this.changed(e)}replaceWith(e){let t=E(this.answer)?this.replaced:
this.answer;this.take(e),this.display(),this.replaced=t,this.undoButton.hidden=!t}undo(){this.take(this.replaced??this.answer),
this.display(),this.boxes[0]?.[0]?.focus()}display(){let{factor:e,cells:t}=this.answer;this.factor.value=e,this.boxes.forEach(
(s,r)=>{s.forEach((o,i)=>o.value=t[r]?.[i]??"")}),this.question.labels||(this.wholeText.value=(e===""?"":`${e} *
`)+t.map(s=>s.join("	")).join(`
`)),this.dress(),this.pointOutSlips()}dress(){this.boxes.forEach((e,t)=>{e.forEach((s,r)=>{let o=this.question.symmetric&&
t!==r?this.boxes[r]?.[t]?.value??"":"";o!==s.placeholder&&(s.placeholder=o),s.style.setProperty("--length",String(Math.min(
(s.value||o).length,26)))})})}pointOutSlips(){let e=[this.factor,...this.boxes.flat()].flatMap(t=>{let s=ee(t.value,t===
this.factor);return t.classList.toggle("slip",s!==void 0),t.setAttribute("aria-invalid",String(s!==void 0)),s??[]});this.
message.textContent=e[0]??""}paste(e,t,s){let r=e.clipboardData?.getData("text/plain")??"",{factor:o}=this.answer,i=` Th\
e common factor ${o} multiplies what you pasted too. If it should not, change either.`;if(/^(?!np\.)[^\s,;=[\]{}]*$/.test(
r)){this.message.textContent=o===""?"":i;return}e.preventDefault(),this.explainFailure("Nothing was pasted. ",()=>{let a=K(
r,this.question);this.replaceWith(oe(this.question,this.answer,a,[t,s]));let{rows:c,columns:d,symmetric:u}=this.question,
f=a.rows.flat().length;f>1&&f<(u?c*(c+1)/2:c*d)&&this.message.append(` The paste held ${f} of the ${c*d} entries, which \
went in from this box on.`),this.message.append(a.factor===""&&this.answer.factor!==""?i:"")})}readWholeText(){if(this.message.
textContent="",this.wholeText.value.trim()===""){this.take({factor:"",cells:[]});return}this.explainFailure("This cannot\
 be read. ",()=>{let{factor:e,rows:t}=K(this.wholeText.value,this.question);this.take({factor:e,cells:this.question.columns===
1?[t.flat()]:t})})}explainFailure(e,t){try{t()}catch(s){if(!(s instanceof m))throw s;this.message.textContent=e+s.message}}};function le(n){return n.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu," ")}function _(n){let e=t=>`\\u${t.charCodeAt(0).toString(
16).padStart(4,"0")}`;return`"${le(n).replace(/["\\“”„‟«»]/g,e)}"`}function Le(n){return O(n)?_(n.id):n.id}function ke(n){
return/^-?(0|[1-9]\d{0,14})(\.\d{1,20})?(e[-+]?\d{1,2})?$/i.test(n)?n:_(n)}function Se(n,e){if(!e||E(e))return'"?"';let s=(n.
labels?b(y(n),(i,a)=>e.cells[i]?.[a]??""):e.cells).map(i=>i.map(a=>x(a)||"?")),r=Q(e.factor);if(r!=="")return _(`${r} * \
[${s.map(i=>i.join(", ")).join("; ")}]`);let o=s.map(i=>i.map(ke).join(", "));return o.length===1?n.rows*n.columns===1?o.
join(""):`[${o.join("")}]`:`[
${o.map(i=>`  [${i}],
`).join("")}]`}function ce(n,e,t){let s=e.map((r,o)=>`
# ${o+1}. Find ${r.meaning}.
# Shape: ${r.shape}
${Le(r)} = ${Se(r,t[r.id])}
`);return`# Answer sheet${n===""?"":": "}${le(n)}
${s.join("")}`}function Ce(n){let e=2166136261;for(let t=0;t<n.length;t++)e=Math.imul(e^n.charCodeAt(t),16777619);return`longhand:quest\
ion:${(e>>>0).toString(16)}`}var de=N("article"),z=N("#answer-form"),h=JSON.parse(z.dataset.form??""),I=Ce(de.textContent+
h.file),g=F(I)??{name:"",answers:{}},q=l("p",{role:"status"}),$=l("input",{type:"text",autocomplete:"name",value:g.name});
function ue(){g.name=$.value,q.textContent=J(I,g)?"":G}var B=h.questions.map((n,e)=>{let t=`${e+1}. (${n.points} point${n.
points===1?"":"s"})`;return new H(n,t,g.answers[n.id],s=>{g.answers[n.id]=s,ue()})});function Me(){let n=h.file||V($.value);
if(n===""){q.textContent="Type your name first, since the file is named after you.",$.focus();return}let e=h.file?h.heading:
[h.heading,$.value].filter(Boolean).join(", for ");Y(`${n}.toml`,ce(e,h.questions,g.answers));let t=h.questions.filter(r=>!E(
g.answers[r.id])).length,s=B.flatMap((r,o)=>r.hasSlips()?[o+1]:[]);q.textContent=`Saved ${n}.toml, with ${t} of ${B.length}\
 questions answered. `+(s.length>0?`But look again at question ${s.join(" and ")}, where an entry may not be read as a n\
umber.`:"Hand it in under exactly that name: a browser adds a number to a second copy.")}$.addEventListener("input",ue);
window.addEventListener("storage",n=>{if(n.key===I){Object.assign(g,F(I)),$.value=g.name;for(let e of B)e.show(g.answers[e.
question.id]??{factor:"",cells:[]})}});z.className="answers";z.append(l("h2",{},"Find"),l("p",{class:"instructions"},`${ae(
h.adviceOnDigits)} This page marks nothing, and sends nothing anywhere.`),...B.map(n=>n.element),l("div",{class:"actions"},
h.file===""&&l("label",{},"Your name ",$),T("Save my answers",Me,{class:"main"}),q));new C(de,document.documentElement).
refresh();})();
