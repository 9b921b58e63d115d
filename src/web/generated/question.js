// ./run web writes this from src/web/question.ts.
"use strict";(()=>{function l(s,e={},...t){let n=document.createElement(s);for(let[r,o]of Object.entries(e))o!==void 0&&o!==!1&&n.setAttribute(
r,o===!0?"":String(o));return n.append(...t.filter(r=>r!==void 0&&r!==!1)),n}function L(s,e,t={}){let n=l("button",{type:"\
button",...t},s);return n.addEventListener("click",e),n}function K(s){let e=l("template");return e.innerHTML=s,e.content}
function B(s,e=document){let t=e.querySelector(s);if(!t)throw new Error(`there is no ${s}`);return t}function k(s,e){return s.
target instanceof Element?s.target.closest(e):null}function _(s){return s.charAt(0).toUpperCase()+s.slice(1)}var z="This browser does not let the page keep your work. Save it before you leave or reload.";function N(s){try{return JSON.
parse(localStorage.getItem(s)??"")}catch{return}}function U(s,e){try{return localStorage.setItem(s,JSON.stringify(e)),!0}catch{
return!1}}function G(s){return s.replace(/[\p{C}\\/:*?"<>|\s]+/gu,"_").slice(0,80).replace(/^[._]+|[._]+$/g,"")}function J(s,e){
let t=URL.createObjectURL(new Blob([e],{type:"application/octet-stream"}));l("a",{href:t,download:s}).click(),setTimeout(
()=>{URL.revokeObjectURL(t)},6e4)}var V=new Map;function v(s){if(!(typeof katex>"u"))for(let e of s.querySelectorAll("span.tex")){let t=e.textContent,n=V.
get(t);n?e.replaceChildren(n.cloneNode(!0)):(katex.render(t,e,{throwOnError:!1,strict:!1}),t.length<40&&e.firstChild&&V.
set(t,e.firstChild.cloneNode(!0))),e.className="math",e.closest("th")&&(e.setAttribute("role","img"),e.ariaLabel=e.querySelector(
".katex-html")?.textContent.replaceAll("\u200B","")??t)}}function R(s){let e=[...s.querySelectorAll(".scrolls:not(.waiti\
ng, .waiting *)")],t=e.map(n=>n.scrollWidth>n.clientWidth+2);e.forEach((n,r)=>{t[r]?n.setAttribute("tabindex","0"):n.removeAttribute(
"tabindex")})}var ue={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function fe(s,e){let t=[...s.querySelectorAll(
"tbody tr")].map(r=>[...r.querySelectorAll("button")]),n=r=>{for(let o of t.flat())o.tabIndex=o===r?0:-1;s.closest(".equ\
ation")?.querySelector(".chosen")?.classList.remove("chosen"),r.classList.add("chosen"),s.closest(".line")?.after(e),e.replaceChildren(
r.parentElement?.querySelector("template")?.content.cloneNode(!0)??""),v(e),e.scrollIntoView({block:"nearest"})};t[0]?.[0]?.
setAttribute("tabindex","0"),s.addEventListener("click",r=>{let o=k(r,"button");o&&n(o)}),s.addEventListener("keydown",r=>{
let o=t.findIndex(d=>d.some(u=>u===r.target)),i=t[o]?.findIndex(d=>d===r.target)??0,a=ue[r.key],c=a&&t[o+a[0]]?.[i+a[1]];
c&&(r.preventDefault(),c.focus(),n(c))})}function Y(s){for(let e of s.querySelectorAll(".equation"))if(e.querySelector("\
template")){let n=l("p",{class:"entry-note","aria-live":"polite"},"Choose an entry of this matrix to see which entries o\
f the elements were added into it.");e.append(n);for(let r of e.querySelectorAll("table"))fe(r,n)}}var S=class{waiting;article;scroller;timer;constructor(e,t){this.article=e,this.scroller=t,this.waiting=new Set(e.querySelectorAll(
":scope > :not(nav, details), :scope > details > :not(summary)"));for(let n of this.waiting)n.classList.add("waiting");for(let n of e.
querySelectorAll("nav, summary"))v(n)}setVisible(){for(let e=this.visible();e.length>0;e=this.visible())this.set(e,1/0);
R(this.article),this.goOnAfter(1e3)}setAll(){this.set([...this.waiting],1/0)}goOnAfter(e){clearTimeout(this.timer),this.
timer=setTimeout(()=>{this.article.isConnected&&this.waiting.size>0&&(this.set([...this.waiting],8),this.goOnAfter(10),this.
waiting.size===0&&R(this.article))},e)}visible(){return[...this.waiting].filter(e=>{let t=e.matches("details:not([open])\
 > *")?void 0:e.getBoundingClientRect();return t&&t.height>0&&t.bottom>0&&t.top<window.innerHeight+100})}set(e,t){let n=Math.
max(this.scroller.getBoundingClientRect().top,0)+40,r=[...this.article.querySelectorAll(":scope > :not(nav, details), :s\
cope > details[open] > *")],o=r.findIndex(p=>p.getBoundingClientRect().top>=n),i=o<0?r.slice(-1):r.slice(o,o+10),a=p=>!this.
waiting.has(p)&&p.getBoundingClientRect().top<window.innerHeight,c=i.find(a)??i[0],d=c?.getBoundingClientRect().top??0,u=performance.
now()+t;for(let p of e)if(v(p),p.classList.remove("waiting"),this.waiting.delete(p),performance.now()>u)break;let f=(c?.
getBoundingClientRect().top??0)-d;this.scroller.scrollTop>0&&Math.abs(f)>=1&&(this.scroller.scrollTop+=f)}};var pe=56,C=class{article;scroller;typesetter;listening=new AbortController;constructor(e,t,n={}){this.article=e,this.scroller=
t,Y(e),this.typesetter=new S(e,t);let r=n.goTo??(i=>Promise.resolve(this.jump(i)?void 0:`This document does not print "${i}\
".`)),o=[...e.querySelectorAll(".equation[id]")].map(i=>i.id);e.querySelector("nav")?.append(he(n.ids??o,r)),e.addEventListener(
"click",i=>{let a=me(i);a!==void 0&&r(a)}),this.listen()}refresh(){this.article.isConnected&&this.typesetter.setVisible()}close(){
this.listening.abort()}jump(e,t=!0){let n=[...this.article.querySelectorAll(":is(p, li) > code")].filter(o=>o.textContent===
e),r=this.anchor(e)??n.at(-1)?.parentElement;return r?(r.closest("details")?.setAttribute("open",""),this.scrollTo(r,pe),
t&&(this.article.querySelector(".arrived")?.classList.remove("arrived"),r.classList.add("arrived"),r.tabIndex=-1,r.focus(
{preventScroll:!0})),!0):!1}place(){let e=[...this.article.querySelectorAll("[id]:is(.equation, [class^=level])")].filter(
n=>!n.matches("details:not([open]) > *")),t=this.scroller.scrollTop>0?e.find(n=>this.topOf(n)>=0):void 0;return{anchor:t?.
id,offset:t?this.topOf(t):0,folds:new Map(this.folds().map(n=>[n.querySelector("[id]")?.id??"",n.open]))}}returnTo(e){for(let n of this.
folds())n.open=e.folds.get(n.querySelector("[id]")?.id??"")??n.open;let t=e.anchor===void 0?null:this.anchor(e.anchor);t?
this.scrollTo(t,e.offset):(this.scroller.scrollTop=0,this.refresh())}anchor(e){return this.article.querySelector(`[id="${CSS.
escape(e)}"]`)}folds(){return[...this.article.querySelectorAll(":scope > details")]}topOf(e){let t=this.scroller===document.
scrollingElement?0:this.scroller.getBoundingClientRect().top;return e.getBoundingClientRect().top-t}scrollTo(e,t){for(let n=0;n<
3&&(this.scroller.scrollTop+=this.topOf(e)-t,this.refresh(),!(Math.abs(this.topOf(e)-t)<2));n++);}listen(){let e={signal:this.
listening.signal,capture:!0},t=0;for(let i of["scroll","resize","toggle"]){let a=()=>{cancelAnimationFrame(t),t=requestAnimationFrame(
()=>{this.refresh()})};window.addEventListener(i,a,e)}window.addEventListener("keydown",this.typesetter.goOnAfter.bind(this.
typesetter,1500),e);let n=[],r=i=>{for(let a of n)a.open=i},o=()=>{n=this.folds().filter(i=>!i.open),r(!0),this.article.
isConnected&&this.typesetter.setAll()};window.addEventListener("beforeprint",o,e),window.addEventListener("afterprint",r.
bind(null,!1),e)}};function me(s){let e=k(s,'a[href^="#"]')?.getAttribute("href")?.slice(1);return e!==void 0&&s.preventDefault(),
e}function he(s,e){let t=l("datalist",{id:"go-to-ids"}),n=l("input",{list:t.id,placeholder:`an id: ${s.find(a=>a.endsWith(
".B"))??s[0]??"K"}`,autocomplete:"off",autocapitalize:"off",spellcheck:"false"}),r=l("p",{role:"alert"}),o=l("form",{hidden:s.
length===0},l("label",{},"Go to ",n),t);o.append(l("button",{},"Go"),r);let i=()=>{t.append(...s.map(a=>l("option",{value:a})))};
return n.addEventListener("focus",i,{once:!0}),n.addEventListener("input",()=>{r.textContent=""}),o.addEventListener("su\
bmit",a=>{a.preventDefault(),n.value.trim()!==""&&e(n.value.trim()).then(c=>{r.textContent=c??""})}),o}var F=/^[-+]?[1-9]\d{0,2},\d{3}$/,ge=/^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i,be=/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
function D(s){return ge.test(s)&&!F.test(s)}function x(s,e){let t=s.trim().replace(/[−–]/g,"-").replace(/(\d)\.(?=e|$)/i,
"$1");return D(t)||e===","&&(F.test(t)||/^[-+]?[1-9]\d{0,2}(\.\d{3})+$/.test(t))?t.replaceAll(".","").replace(",","."):be.
test(t)&&(e==="."||!F.test(t))?t.replaceAll(",",""):t}function M(s){let e=x(s).replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,
"^1").replace(/\b(sqrt|abs|exp|ln|log|log10|a?(sin|cos|tan)[hd]?)\s*\(/g,"(").replace(/(\d+\.?\d*|\.\d+)(e[-+]?\d+)?°?|\bpi\b|π/gi,
"#").replace(/[×·]|\*\*/g,"*").replace(/\s/g,"");for(let t="";e!==t;)t=e,e=e.replace(/\([-+]?#\)|#[-+*/^][-+]?#/g,"#");
return!s.includes("#")&&/^([-+]?#|\??)$/.test(e)}function j(s){return x(s.replace(/^\s*[*×x]|[*×]\s*$/g,""))}function Z(s,e=!1){
let t=e?j(s):x(s),n=`"${s.slice(0,30)}"`,o=(e?/(?:^|[*×x·] *)10(-?[1-9]\d?)$/:/(?:^(?=10-)|\d *[*×x·] *)10(-?[1-9]\d?)$/).
exec(t)?.[1];return o!==void 0&&Math.abs(Number(o))<=20?`${n} is read just as it stands. If you mean a power of ten, wri\
te 10^${o}.`:M(t)?void 0:`${n} may not be read. Write a number such as -0.375, 1.49e7 or 25/48, with a decimal point and\
 no unit.`}var m=class extends Error{},we=[[/\r\n?/g,`
`],[/[\u00a0\u2009\u202f]/g," "],[/[−–]/g,"-"],[/^ *(>>>?|In ?\[\d*\]:)([^[\n]*$|[^[\n]*\[.*\].*(?=\n[^]*\d))/gm,""],
[new RegExp("^ *(>>>? *)?(Out\\[\\d*\\][:=]|\\p{L}[\\p{L}\\w.]*(\\([\\d:, ]*\\))? *=)","gmu")," "],[/^[\w.]+: [a-z].*$|^```\w*$/gm,
""],[/^ *(\d+ ?[×x] ?\d+( (double|single|sym|matrix|array))*|Diagonal Matrix) *$/gm,""],[/ +[%#] *[A-Za-z].*$/gm,""],[/np\.float\d+\(([^()]*)\)/g,
"$1"],[/, *(dtype=\w+|shape=\([\d, ]*\))/g,""],[/\b(?:np\.|numpy\.)?(?:array|[mM]atrix)\(\s*(\[[^]*\])\s*\)/,"$1"],[/\\times *10\^\{?(-?\d+)\}?/g,
"*10^$1"],[/\\begin\{[bp]matrix\}([^]*)\\end\{[bp]matrix\}/,"[$1]"],[/\\\\/g,";"],[/&/g,","],[/\^\{(-?\d+)\}/g,"^$1"],[/\{/g,
"["],[/\}/g,"]"],[/\*\^/g,"e"],[/\*\*/g,"^"]];function X(s){let e=[""],t=0,n=s.trim().replace(/\s*([*/^×·])\s*|\s+([-+])\s+/g,
"$1$2");if(/\d,\d/.test(n)&&/[^,\s]\s+[^,\s]/.test(n))return n.split(/\s+/);for(let r of n.replace(/\s*,\s*|\s+/g,",").replace(
/,$/,""))t+=r==="("?1:r===")"?-1:0,e.push(...r===","&&t===0?[""]:[`${e.pop()??""}${r}`]);return e}function T(s,e){return s.
split(e).filter(t=>t.trim()!=="")}function ee(s){let e=(r="")=>new RegExp("^\\s*\\p{L}","u").test(r)&&!/^\s*(nan|inf)/i.
test(r)&&!M(r),t=s.findIndex(r=>!r.some(e)||r.some(o=>o.trim()!==""&&!e(o))),n=s.slice(Math.max(t,0));return n.every(r=>r.
length>1&&e(r[0]))?n.map(r=>r.slice(1)):n}function ye(s){let[,e="",t="",n="",r=""]=/^([^[]*)(\[[^]*\])\s*('|\.'|\.T|\^T|ᵀ)?([^\]]*)$/.
exec(s)??[],o=r.trim().replace(/;$/,"").trim();if(t.split("[").length!==t.split("]").length||t==="")throw new m("Its squ\
are brackets do not match. Copy the whole matrix.");if(!/^([*/×]|$)/.test(o))throw new m(`It ends with "${o.slice(0,30)}\
". Copy the matrix alone, with no unit.`);let i=[...t.matchAll(/\[([^[\]]*)\]/g)].map(u=>u[1]??""),a=(i.length>1||/^\[\s*\[/.
test(t)?i:T(i.join(""),/[;\n]/)).map(X),c=e.trim().replace(/\s*[*×x]$/,""),d=c==="-"?"-1":c===""&&!o.startsWith("/")?"":
c||"1";return{factor:d===""?o.slice(1).trim():o===""?d:`(${d})${o}`,rows:n===""?a:(a[0]??[]).map((u,f)=>a.map(p=>p[f]??""))}}
function ve(s){let[,e="",t=s]=/^\s*(\S+) *\* *\n([^]*)$/.exec(s)??[],n=T(t,/^ *Columns? \d+.*$/m).map(o=>ee(T(o,/[;\n]/).
map(X))),[r=[]]=n;if(n.some(o=>o.length!==r.length))throw new m("Its blocks of columns differ in height. Copy the whole \
matrix.");return{factor:e,rows:r.map((o,i)=>n.flatMap(a=>a[i]??[]))}}function xe(s){let e=s.replace(/^\n+|\n+$/g,"").split(
`
`),t=n=>n.split("	").map(r=>r.replace(/^"(.*)"$/,"$1").replace(/^ *\(([\d.,]+)\) *$/,"-$1"));return{factor:"",rows:ee(e.
map(t))}}function $e(s,e){let t=T(s,/\n/);return{factor:"",rows:(t.length<e&&e>1&&!/^ /m.test(s)?s.replace(/\n$/,"").split(
`
`):t).map(r=>[r])}}function W(s,e){let t=we.reduce((u,[f,p])=>u.replace(f,p),s);if(/[\s[,](\.\.\.|…),?(\s+[-\d[]|\s*\])/.
test(t)&&/\[\s*\[|, \.\.\.,|\d +\.\.\. +-?\d/.test(t))throw new m("NumPy has left entries out. Call np.set_printoptions(\
threshold=100000), and print it again.");if(/^\s*\(\d+, *\d+\)\s/m.test(t))throw new m("It is a sparse matrix. Print ful\
l(K) in MATLAB, or K.toarray() in Python.");t=t.replace(/\.\.\. *\n/g," ");let n=T(t,/\n/),r=!t.includes("	")&&(e.columns!==
2||n.length===1||!t.includes(","))&&n.every(u=>/^[-+]?[\d.]+(,[\d.]+)?(e[-+]?\d+)?$/i.test(u.trim())),{factor:o,rows:i}=/[[\]]/.
test(t)?ye(t.trim()):r?$e(t,e.rows):t.includes("	")&&!/^ *Columns? \d|\* *\n/m.test(t)?xe(t):ve(t),a=i.flat().map(u=>u.trim()),
c=a.some(D)?",":a.some(u=>/\d\.\d/.test(u))?".":void 0,d=i.map(u=>u.map(f=>x(f,c)));if(a.length!==1&&!d.flat().some(u=>u!==
""&&M(u)))throw new m("It holds no numbers.");return{factor:o.replace(/^1\.0e\+?(-?)0*(\d)/i,"1e$1$2"),rows:d}}function y(s){return s.columns===1?[1,s.rows]:[s.rows,s.columns]}function E(s){return!s?.cells.some(e=>e.some(t=>t.trim()!==
""))}function g([s,e],t){return Array.from({length:s},(n,r)=>Array.from({length:e},(o,i)=>t(r,i)))}function P(s,e,t){return s.length===e&&s.every((n,r)=>n.length===t(r))}function te(s,e){let[t,n]=y(s);return t===1?e.flat().
length===n?[e.flat()]:void 0:s.symmetric&&P(e,n,o=>n-o)?g([n,n],(o,i)=>e[o]?.[i-o]??""):s.symmetric&&P(e,n,o=>o+1)||P(e,
t,()=>n)?g([t,n],(o,i)=>e[o]?.[i]??""):void 0}function Ee(s){let e=s.filter(t=>t.some(n=>n!==""));return e.map(t=>t.filter(
(n,r)=>e.some(o=>o[r])))}function ne(s,e){let t=n=>/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(n)?n:`(${n})`;return s===""||e===""?
e:`${t(e)}*${t(s)}`}function Ae(s,e){let[t,n]=y(s),r=Math.max(...e.map(a=>a.length)),o=(a,c)=>a===1||c===1?`${a*c} numbe\
r${a*c===1?"":"s"}`:`${a} \xD7 ${c}`,i=t>1&&P(e,n,()=>t)?" It looks transposed.":"";throw new m(`It has ${o(e.length,r)}\
, which do not fit the ${o(t,n)} here.${i}`)}function se(s,e,t,[n,r]){let[o,i]=y(s),a=te(s,t.rows)??te(s,Ee(t.rows));if(a&&
o*i===1)return{factor:"",cells:[[ne(t.factor,a.flat().join(""))]]};if(a){let f=t.factor===""&&!e.factorWasPasted;return{
factor:f?e.factor:t.factor,cells:a,factorWasPasted:!f}}let c=o===1&&t.rows.every(f=>f.length===1)?[t.rows.flat()]:t.rows;
if((n+c.length>o||c.some(f=>r+f.length>i))&&Ae(s,t.rows),t.factor!==""&&e.factor!==""&&t.factor!==e.factor)throw new m(`\
Its factor, ${t.factor}, is not the one in front of the other entries.`);let d=e.factor===""?t.factor:"",u=g([o,i],(f,p)=>{
let w=c[f-n]?.[p-r];return w===void 0?e.cells[f]?.[p]??"":ne(d,w)});return{...e,cells:u}}var oe="Type a number such as 1.49e7 or 25/48 into each box, or paste a whole matrix from MATLAB, NumPy or a spreadsheet\
 into any of its boxes. Give at least three significant digits, and calculate with more. Any box may stay blank.";function re(s,e={}){
return l("input",{type:"text","aria-label":s,...{autocomplete:"off",autocapitalize:"off",spellcheck:"false"},...e})}var O=class{question;element;answer;replaced;undoButton=L(
"Undo",this.undo.bind(this),{hidden:!0});changed;boxes;factor;wholeText;message=l("p",{class:"complaint",role:"status"});constructor(e,t,n,r){
this.question=e,this.answer=n??{factor:"",cells:[]},this.changed=r,this.factor=re(`${e.id}, common factor`,{placeholder:"\
1"}),this.wholeText=l("textarea",{"aria-label":`${e.id}, all its entries`,rows:5}),this.boxes=e.labels?g(y(e),(i,a)=>this.
makeBox(i,a)):[];let o=l("legend",{},`${t} ${_(e.meaning)}`);o.append(e.unit===""?" ":`, in ${e.unit} `,l("code",{},e.id)),
this.element=l("fieldset",{class:"answer","data-id":e.id},o,...this.layOut()),this.element.append(this.message),v(this.element),
this.factor.addEventListener("input",()=>{this.take({...this.answer,factor:this.factor.value,factorWasPasted:!1})}),this.
factor.addEventListener("change",this.pointOutSlips.bind(this)),this.wholeText.addEventListener("input",this.readWholeText.
bind(this)),this.element.addEventListener("keydown",i=>{this.replaced&&i.key==="z"&&(i.ctrlKey||i.metaKey)&&(i.preventDefault(),
this.undo())}),this.display()}show(e){this.answer=e,this.display()}hasSlips(){return this.element.querySelector(".slip")!==
null}pickOut(e){for(let t of this.element.querySelectorAll(".differs"))t.classList.remove("differs");for(let[t,n]of e)(this.
question.columns===1?this.boxes[0]?.[t]:this.boxes[t]?.[n])?.classList.add("differs")}makeBox(e,t){let{id:n,rows:r,columns:o,
labels:i}=this.question,a=(d,u)=>`${u+1} (${d?.[u]?.name??""})`,c=re(o>1?`${n}, row ${a(i?.rows,e)}, column ${a(i?.columns,
t)}`:r>1?`${n}, entry ${a(i?.rows,t)}`:n);return c.addEventListener("input",()=>{let{cells:d}=this.answer,u=[Math.max(d.
length,e+1),Math.max(...d.map(f=>f.length),t+1)];this.take({...this.answer,cells:g(u,(f,p)=>f===e&&p===t?c.value:d[f]?.[p]??
"")}),this.dress()}),c.addEventListener("change",this.pointOutSlips.bind(this)),c.addEventListener("paste",d=>{this.paste(
d,e,t)}),c.addEventListener("keydown",d=>{let u=d.key==="ArrowDown"?e+1:d.key==="ArrowUp"?e-1:void 0;u!==void 0&&(d.preventDefault(),
this.boxes[u]?.[t]?.focus())}),c}layOut(){let{labels:e,rows:t,columns:n,symmetric:r,shape:o,id:i}=this.question;if(!e)return[
l("p",{class:"hint"},`Paste the whole answer here. Its shape is ${o}.`),this.wholeText];if(t*n===1)return[l("div",{class:"\
boxes single"},...this.boxes.flat())];let a=this.replaceWith.bind(this,{factor:"",cells:[]}),c=l("p",{class:"hint"},l("l\
abel",{},"Common factor ",this.factor));c.append(l("span",{},r?"It is symmetric, so one triangle is enough.":""),this.undoButton,
L("Clear",a,{"aria-label":`Clear ${i}`}));let d=(p,w,A)=>l(p,{scope:A},K(w?.html??""));if(n===1){let p=this.boxes.flat().
map((w,A)=>l("label",{},d("span",e.rows[A]),w));return[c,l("div",{class:"boxes"},...p)]}let u=l("tr",{},l("td"),...e.columns.
map(p=>d("th",p,"col"))),f=this.boxes.map((p,w)=>l("tr",{},d("th",e.rows[w],"row"),...p.map(A=>l("td",{},A))));return[c,
l("div",{class:"wide"},l("table",{},u,...f))]}take(e){this.answer=e,this.replaced=void 0,this.undoButton.hidden=!0,this.
changed(e)}replaceWith(e){let t=E(this.answer)?this.replaced:this.answer;this.take(e),this.display(),this.replaced=t,this.
undoButton.hidden=!t}undo(){this.take(this.replaced??this.answer),this.display(),this.boxes[0]?.[0]?.focus()}display(){let{
factor:e,cells:t}=this.answer;this.factor.value=e,this.boxes.forEach((n,r)=>{n.forEach((o,i)=>o.value=t[r]?.[i]??"")}),this.
question.labels||(this.wholeText.value=(e===""?"":`${e} *
`)+t.map(n=>n.join("	")).join(`
`)),this.dress(),this.pointOutSlips()}dress(){this.boxes.forEach((e,t)=>{e.forEach((n,r)=>{let o=this.question.symmetric&&
t!==r?this.boxes[r]?.[t]?.value??"":"";o!==n.placeholder&&(n.placeholder=o),n.style.setProperty("--length",String(Math.min(
(n.value||o).length,26)))})})}pointOutSlips(){let e=[this.factor,...this.boxes.flat()].flatMap(t=>{let n=Z(t.value,t===this.
factor);return t.classList.toggle("slip",n!==void 0),t.setAttribute("aria-invalid",String(n!==void 0)),n??[]});this.message.
textContent=e[0]??""}paste(e,t,n){let r=e.clipboardData?.getData("text/plain")??"",{factor:o}=this.answer,i=` The common\
 factor ${o} multiplies what you pasted too. If it should not, change either.`;if(/^(?!np\.)[^\s,;=[\]{}]*$/.test(r)){this.
message.textContent=o===""?"":i;return}e.preventDefault(),this.explainFailure("Nothing was pasted. ",()=>{let a=W(r,this.
question);this.replaceWith(se(this.question,this.answer,a,[t,n]));let{rows:c,columns:d,symmetric:u}=this.question,f=a.rows.
flat().length;f>1&&f<(u?c*(c+1)/2:c*d)&&this.message.append(` The paste held ${f} of the ${c*d} entries, which went in f\
rom this box on.`),this.message.append(a.factor===""&&this.answer.factor!==""?i:"")})}readWholeText(){if(this.message.textContent=
"",this.wholeText.value.trim()===""){this.take({factor:"",cells:[]});return}this.explainFailure("This cannot be read. ",
()=>{let{factor:e,rows:t}=W(this.wholeText.value,this.question);this.take({factor:e,cells:this.question.columns===1?[t.flat()]:
t})})}explainFailure(e,t){try{t()}catch(n){if(!(n instanceof m))throw n;this.message.textContent=e+n.message}}};function ie(s){return s.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu," ")}function ae(s){let e=t=>`\\u${t.charCodeAt(0).toString(
16).padStart(4,"0")}`;return`"${ie(s).replace(/["\\“”„‟«»]/g,e)}"`}function Le(s){return/^-?(0|[1-9]\d{0,14})(\.\d{1,20})?(e[-+]?\d{1,2})?$/i.
test(s)?s:ae(s)}function Te(s,e){if(!e||E(e))return'"?"';let n=(s.labels?g(y(s),(i,a)=>e.cells[i]?.[a]??""):e.cells).map(
i=>i.map(a=>x(a)||"?")),r=j(e.factor);if(r!=="")return ae(`${r} * [${n.map(i=>i.join(", ")).join("; ")}]`);let o=n.map(i=>i.
map(Le).join(", "));return o.length===1?s.rows*s.columns===1?o.join(""):`[${o.join("")}]`:`[
${o.map(i=>`  [${i}],
`).join("")}]`}function le(s,e,t){let n=e.map((r,o)=>`
# ${o+1}. Find ${r.meaning}.
# Shape: ${r.shape}
${r.id} = ${Te(r,t[r.id])}
`);return`# Answer sheet${s===""?"":": "}${ie(s)}
${n.join("")}`}function ke(s){let e=2166136261;for(let t=0;t<s.length;t++)e=Math.imul(e^s.charCodeAt(t),16777619);return`longhand:quest\
ion:${(e>>>0).toString(16)}`}var ce=B("article"),Q=B("#answer-form"),b=JSON.parse(Q.dataset.form??""),H=ke(ce.textContent+
b.file),h=N(H)??{name:"",answers:{}},I=l("p",{role:"status"}),$=l("input",{type:"text",autocomplete:"name",value:h.name});
function de(){h.name=$.value,I.textContent=U(H,h)?"":z}var q=b.questions.map((s,e)=>{let t=`${e+1}. (${s.points} point${s.
points===1?"":"s"})`;return new O(s,t,h.answers[s.id],n=>{h.answers[s.id]=n,de()})});function Se(){let s=b.file||G($.value);
if(s===""){I.textContent="Type your name first, since the file is named after you.",$.focus();return}let e=b.file?b.heading:
[b.heading,$.value].filter(Boolean).join(", for ");J(`${s}.toml`,le(e,b.questions,h.answers));let t=b.questions.filter(r=>!E(
h.answers[r.id])).length,n=q.flatMap((r,o)=>r.hasSlips()?[o+1]:[]);I.textContent=`Saved ${s}.toml, with ${t} of ${q.length}\
 questions answered. `+(n.length>0?`But look again at question ${n.join(" and ")}, where an entry may not be read as a n\
umber.`:"Hand it in under exactly that name: a browser adds a number to a second copy.")}$.addEventListener("input",de);
window.addEventListener("storage",s=>{if(s.key===H){Object.assign(h,N(H)),$.value=h.name;for(let e of q)e.show(h.answers[e.
question.id]??{factor:"",cells:[]})}});Q.className="answers";Q.append(l("h2",{},"Find"),l("p",{class:"instructions"},`${oe}\
 This page marks nothing, and sends nothing anywhere.`),...q.map(s=>s.element),l("div",{class:"actions"},b.file===""&&l(
"label",{},"Your name ",$),L("Save my answers",Se,{class:"main"}),I));new C(ce,document.documentElement).refresh();})();
