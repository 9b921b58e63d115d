// ./run web writes this from src/web/question.ts.
"use strict";(()=>{function l(r,e={},...t){let n=document.createElement(r);for(let[s,o]of Object.entries(e))o!==void 0&&o!==!1&&n.setAttribute(
s,o===!0?"":String(o));return n.append(...t.filter(s=>s!==void 0&&s!==!1)),n}function T(r,e,t={}){let n=l("button",{type:"\
button",...t},r);return n.addEventListener("click",e),n}function j(r){let e=l("template");return e.innerHTML=r,e.content}
function I(r,e=document){let t=e.querySelector(r);if(!t)throw new Error(`there is no ${r}`);return t}function L(r,e){return r.
target instanceof Element?r.target.closest(e):null}function Q(r){return r.charAt(0).toUpperCase()+r.slice(1)}var W="This browser does not let the page keep your work. Save it before you leave or reload.";function _(r){try{return JSON.
parse(localStorage.getItem(r)??"")}catch{return}}function z(r,e){try{return localStorage.setItem(r,JSON.stringify(e)),!0}catch{
return!1}}function U(r){return r.replace(/[\p{C}\\/:*?"<>|\s]+/gu,"_").slice(0,80).replace(/^[._]+|[._]+$/g,"")}function K(r,e){
let t=URL.createObjectURL(new Blob([e],{type:"application/octet-stream"}));l("a",{href:t,download:r}).click(),setTimeout(
()=>{URL.revokeObjectURL(t)},6e4)}var G=new Map;function y(r){if(!(typeof katex>"u"))for(let e of r.querySelectorAll("span.tex")){let t=e.textContent,n=G.
get(t);n?e.replaceChildren(n.cloneNode(!0)):(katex.render(t,e,{throwOnError:!1,strict:!1}),t.length<40&&e.firstChild&&G.
set(t,e.firstChild.cloneNode(!0))),e.className="math",e.closest("th")&&(e.setAttribute("role","img"),e.ariaLabel=e.querySelector(
".katex-html")?.textContent.replaceAll("\u200B","")??t)}}function P(r){let e=[...r.querySelectorAll(".scrolls:not(.waiti\
ng, .waiting *)")],t=e.map(n=>n.scrollWidth>n.clientWidth);e.forEach((n,s)=>{t[s]?n.setAttribute("tabindex","0"):n.removeAttribute(
"tabindex")})}var le={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function ce(r,e){let t=[...r.querySelectorAll(
"tbody tr")].map(s=>[...s.querySelectorAll("button")]),n=s=>{for(let o of t.flat())o.tabIndex=o===s?0:-1;r.closest(".equ\
ation")?.querySelector(".chosen")?.classList.remove("chosen"),s.classList.add("chosen"),r.closest(".line")?.after(e),e.replaceChildren(
s.parentElement?.querySelector("template")?.content.cloneNode(!0)??""),y(e),e.scrollIntoView({block:"nearest"})};t[0]?.[0]?.
setAttribute("tabindex","0"),r.addEventListener("click",s=>{let o=L(s,"button");o&&n(o)}),r.addEventListener("keydown",s=>{
let o=t.findIndex(u=>u.some(d=>d===s.target)),i=t[o]?.findIndex(u=>u===s.target)??0,a=le[s.key],c=a&&t[o+a[0]]?.[i+a[1]];
c&&(s.preventDefault(),c.focus(),n(c))})}function J(r){for(let e of r.querySelectorAll(".equation"))if(e.querySelector("\
template")){let n=l("p",{class:"entry-note","aria-live":"polite"},"Choose an entry of this matrix to see which entries o\
f the elements were added into it.");e.append(n);for(let s of e.querySelectorAll("table"))ce(s,n)}}var A=class{waiting;article;scroller;timer;constructor(e,t){this.article=e,this.scroller=t,this.waiting=new Set(e.querySelectorAll(
":scope > :not(nav, details), :scope > details > :not(summary)"));for(let n of this.waiting)n.classList.add("waiting");for(let n of e.
querySelectorAll("nav, summary"))y(n)}setVisible(){for(let e=this.visible();e.length>0;e=this.visible())this.set(e,1/0);
P(this.article),this.goOnAfter(1e3)}setAll(){this.set([...this.waiting],1/0)}goOnAfter(e){clearTimeout(this.timer),this.
timer=setTimeout(()=>{this.article.isConnected&&this.waiting.size>0&&(this.set([...this.waiting],8),this.goOnAfter(10),this.
waiting.size===0&&P(this.article))},e)}visible(){return[...this.waiting].filter(e=>{let t=e.matches("details:not([open])\
 > *")?void 0:e.getBoundingClientRect();return t&&t.height>0&&t.bottom>0&&t.top<window.innerHeight+100})}set(e,t){let n=Math.
max(this.scroller.getBoundingClientRect().top,0)+40,s=[...this.article.querySelectorAll(":scope > :not(nav, details), :s\
cope > details[open] > *")],o=s.findIndex(m=>m.getBoundingClientRect().top>=n),i=o<0?s.slice(-1):s.slice(o,o+10),a=m=>!this.
waiting.has(m)&&m.getBoundingClientRect().top<window.innerHeight,c=i.find(a)??i[0],u=c?.getBoundingClientRect().top??0,d=performance.
now()+t;for(let m of e)if(y(m),m.classList.remove("waiting"),this.waiting.delete(m),performance.now()>d)break;let p=(c?.
getBoundingClientRect().top??0)-u;this.scroller.scrollTop>0&&Math.abs(p)>=1&&(this.scroller.scrollTop+=p)}};var de=56,k=class{article;scroller;typesetter;listening=new AbortController;constructor(e,t,n={}){this.article=e,this.scroller=
t,J(e),this.typesetter=new A(e,t);let s=n.goTo??(i=>Promise.resolve(this.jump(i)?void 0:`This document does not print "${i}\
".`)),o=[...e.querySelectorAll(".equation[id]")].map(i=>i.id);e.querySelector("nav")?.append(me(n.ids??o,s)),e.addEventListener(
"click",i=>{let a=ue(i);a!==void 0&&s(a)}),this.listen()}refresh(){this.article.isConnected&&this.typesetter.setVisible()}close(){
this.listening.abort()}jump(e,t=!0){let n=[...this.article.querySelectorAll(":is(p, li) > code")].filter(o=>o.textContent===
e),s=this.anchor(e)??n.at(-1)?.parentElement;return s?(s.closest("details")?.setAttribute("open",""),this.scrollTo(s,de),
t&&(this.article.querySelector(".arrived")?.classList.remove("arrived"),s.classList.add("arrived"),s.tabIndex=-1,s.focus(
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
typesetter,1500),e);let n=[],s=i=>{for(let a of n)a.open=i},o=()=>{n=this.folds().filter(i=>!i.open),s(!0),this.article.
isConnected&&this.typesetter.setAll()};window.addEventListener("beforeprint",o,e),window.addEventListener("afterprint",s.
bind(null,!1),e)}};function ue(r){let e=L(r,'a[href^="#"]')?.getAttribute("href")?.slice(1);return e!==void 0&&r.preventDefault(),
e}function me(r,e){let t=l("datalist",{id:"go-to-ids"}),n=l("input",{list:t.id,placeholder:`an id: ${r.find(a=>a.endsWith(
".B"))??r[0]??"K"}`,autocomplete:"off",autocapitalize:"off",spellcheck:"false"}),s=l("p",{role:"alert"}),o=l("form",{hidden:r.
length===0},l("label",{},"Go to ",n),t);o.append(l("button",{},"Go"),s);let i=()=>{t.append(...r.map(a=>l("option",{value:a})))};
return n.addEventListener("focus",i,{once:!0}),n.addEventListener("input",()=>{s.textContent=""}),o.addEventListener("su\
bmit",a=>{a.preventDefault(),n.value.trim()!==""&&e(n.value.trim()).then(c=>{s.textContent=c??""})}),o}var N=/^[-+]?[1-9]\d{0,2},\d{3}$/,pe=/^[-+]?(\d+|[1-9]\d{0,2}(\.\d{3})+),\d+(e[-+]?\d+)?$/i,fe=/^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/;
function R(r){return pe.test(r)&&!N.test(r)}function x(r,e){let t=r.trim().replace(/[−–]/g,"-").replace(/(\d)\.(?=e|$)/i,
"$1");return R(t)||e===","&&N.test(t)?t.replaceAll(".","").replace(",","."):fe.test(t)&&(e==="."||!N.test(t))?t.replaceAll(
",",""):t}function S(r){let e=x(r).replace(/[⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+/g,"^1").replace(/\b(sqrt|abs|exp|ln|log|log10|a?(sin|cos|tan)[hd]?)\s*\(/g,
"(").replace(/(\d+\.?\d*|\.\d+)(e[-+]?\d+)?°?|\bpi\b|π/gi,"#").replace(/[×·]|\*\*/g,"*").replace(/\s/g,"");for(let t="";e!==
t;)t=e,e=e.replace(/\([-+]?#\)|#[-+*/^][-+]?#/g,"#");return!r.includes("#")&&/^([-+]?#|\??)$/.test(e)}var V="Write a num\
ber such as -0.375, 1.49e7 or 25/48, with a decimal point and with no unit.";var f=class extends Error{},he=[[/\r\n?/g,`
`],[/[\u00a0\u2009\u202f]/g," "],[/[−–]/g,"-"],[/^ *(>>>?|In ?\[\d*\]:)[^=\n]*$/gm,""],[/^\s*(>>>? *)?(Out\[\d*\][:=]|[A-Za-z_][\w.]*(\([\d:, ]*\))? *=)/,
""],[/^ *(\d+ ?[×x] ?\d+( (double|single|sym|matrix|array))*|Diagonal Matrix) *$/gm,""],[/ +[%#] *[A-Za-z].*$/gm,""],[/np\.float\d+\(([^()]*)\)/g,
"$1"],[/, *(dtype=\w+|shape=\([\d, ]*\))/g,""],[/\b(?:np\.|numpy\.)?(?:array|[mM]atrix)\(\s*(\[[^]*\])\s*\)/,"$1"],[/\{/g,
"["],[/\}/g,"]"],[/\*\^/g,"e"],[/\*\*/g,"^"]];function Z(r){let e=[""],t=0,n=r.trim().replace(/\s*([*/^×·])\s*|\s+([-+])\s+/g,
"$1$2");if(/\d,\d/.test(n)&&/[^,\s]\s+[^,\s]/.test(n))return n.split(/\s+/);for(let s of n.replace(/\s*,\s*|\s+/g,",").replace(
/,$/,""))t+=s==="("?1:s===")"?-1:0,e.push(...s===","&&t===0?[""]:[`${e.pop()??""}${s}`]);return e}function C(r,e){return r.
split(e).filter(t=>t.trim()!=="")}function ge(r){let[,e="",t="",n="",s=""]=/^([^[]*)(\[[^]*\])\s*('|\.'|\.T|\^T|ᵀ)?([^\]]*)$/.
exec(r)??[],o=s.trim().replace(/;$/,"").trim();if(t.split("[").length!==t.split("]").length||t==="")throw new f("Its squ\
are brackets do not match. Copy the whole matrix.");if(!/^([*/×]|$)/.test(o))throw new f(`It ends with "${o.slice(0,30)}\
". Copy the matrix alone, with no unit.`);let i=[...t.matchAll(/\[([^[\]]*)\]/g)].map(d=>d[1]??""),a=(i.length>1||/^\[\s*\[/.
test(t)?i:C(i.join(""),/[;\n]/)).map(Z),c=e.trim().replace(/\s*[*×x]$/,""),u=c==="-"?"-1":c===""&&!o.startsWith("/")?"":
c||"1";return{factor:u===""?o.slice(1).trim():o===""?u:`(${u})${o}`,rows:n===""?a:(a[0]??[]).map((d,p)=>a.map(m=>m[p]??""))}}
function be(r){let[,e="",t=r]=/^\s*(\S+) *\* *\n([^]*)$/.exec(r)??[],n=C(t,/^ *Columns? \d+.*$/m).map(o=>C(o,/[;\n]/).map(
Z)),[s=[]]=n;if(n.some(o=>o.length!==s.length))throw new f("Its blocks of columns differ in height. Copy the whole matri\
x.");return{factor:e,rows:s.map((o,i)=>n.flatMap(a=>a[i]??[]))}}function we(r){let e=n=>n.some(s=>s?.trim())&&n.every(s=>!s?.
trim()||new RegExp("^\\s*\\p{L}[^(]*$","u").test(s)),t=r.replace(/^\n+|\n+$/g,"").split(`
`).map(n=>n.split("	"));return t=t.length>1&&e(t[0]??[])?t.slice(1):t,e(t.map(n=>n[0]))?t.map(n=>n.slice(1)):t}function B(r,e){
let t=he.reduce((d,[p,m])=>d.replace(p,m),r);if(/[\s[,](\.\.\.|…),?(\s+[-\d[]|\s*\])/.test(t)&&/\[\s*\[|, \.\.\.,|\d +\.\.\. +-?\d/.
test(t))throw new f("NumPy has left entries out. Call np.set_printoptions(threshold=100000), and print it again.");t=t.replace(
/\.\.\. *\n/g," ");let n=C(t,/\n/).map(d=>d.trim()),s=(e!==2||n.length===1)&&n.every(d=>/^[-+]?[\d.]+(,[\d.]+(e[-+]?\d+)?)?$/i.
test(d)),{factor:o,rows:i}=/[[\]]/.test(t)?ge(t.trim()):t.includes("	")&&!/^ *Columns? \d|\* *\n/m.test(t)?{factor:"",rows:we(
t)}:s?{factor:"",rows:n.map(d=>[d])}:be(t),a=i.flat().map(d=>d.trim()),c=a.some(R)?",":a.some(d=>/\d\.\d/.test(d))?".":void 0,
u=i.map(d=>d.map(p=>x(p,c)));if(a.length>1&&!u.flat().some(d=>d!==""&&S(d)))throw new f("It holds no numbers.");return{factor:o.
replace(/^1\.0e\+?(-?)0*(\d)/i,"1e$1$2"),rows:u}}function b(r){return r.columns===1?[1,r.rows]:[r.rows,r.columns]}function M(r){return!r?.cells.some(e=>e.some(t=>t.trim()!==
""))}function w([r,e],t){return Array.from({length:r},(n,s)=>Array.from({length:e},(o,i)=>t(s,i)))}function H(r,e,t){return r.length===e&&r.every((n,s)=>n.length===t(s))}function ye(r,e){let[t,n]=b(r);return t===1?e.flat().
length===n?[e.flat()]:void 0:r.symmetric&&H(e,n,o=>n-o)?w([n,n],(o,i)=>e[o]?.[i-o]??""):r.symmetric&&H(e,n,o=>o+1)||H(e,
t,()=>n)?w([t,n],(o,i)=>e[o]?.[i]??""):void 0}function Y(r,e){let t=n=>/^[-+]?[\d.]+(e[-+]?\d+)?$/i.test(n)?n:`(${n})`;return r===
""||e===""?e:`${t(e)}*${t(r)}`}function ve(r,e){let[t,n]=b(r),s=Math.max(...e.map(a=>a.length)),o=(a,c)=>a===1||c===1?`${a*
c} number${a*c===1?"":"s"}`:`${a} \xD7 ${c}`,i=t>1&&H(e,n,()=>t)?" It looks transposed.":"";throw new f(`It has ${o(e.length,
s)}, which do not fit the ${o(t,n)} here.${i}`)}function X(r,e,t,[n,s]){let[o,i]=b(r),a=ye(r,t.rows);if(a&&o*i===1)return{
factor:"",cells:[[Y(t.factor,a.flat().join(""))]]};if(a){let p=t.factor===""&&!e.factorWasPasted;return{factor:p?e.factor:
t.factor,cells:a,factorWasPasted:!p}}let c=o===1&&t.rows.every(p=>p.length===1)?[t.rows.flat()]:t.rows;if((n+c.length>o||
c.some(p=>s+p.length>i))&&ve(r,t.rows),t.factor!==""&&e.factor!==""&&t.factor!==e.factor)throw new f(`Its factor, ${t.factor}\
, is not the one in front of the other entries.`);let u=e.factor===""?t.factor:"",d=w([o,i],(p,m)=>{let g=c[p-n]?.[m-s];
return g===void 0?e.cells[p]?.[m]??"":Y(u,g)});return{...e,cells:d}}var te="Type a number such as 1.49e7 or 25/48 into each box, or paste a whole matrix from MATLAB, NumPy or a spreadsheet\
 into any of its boxes. Give at least three significant digits, and calculate with more. Any box may stay blank.";function ee(r,e={}){
return l("input",{type:"text","aria-label":r,...{autocomplete:"off",autocapitalize:"off",spellcheck:"false"},...e})}var O=class{question;element;answer;changed;boxes;factor;wholeText;message=l(
"p",{class:"complaint",role:"status"});constructor(e,t,n,s){this.question=e,this.answer=n??{factor:"",cells:[]},this.changed=
s,this.factor=ee(`${e.id}, common factor`,{placeholder:"1"}),this.wholeText=l("textarea",{"aria-label":`${e.id}, all its\
 entries`,rows:5}),this.boxes=e.labels?w(b(e),(i,a)=>this.makeBox(i,a)):[];let o=l("legend",{},`${t} ${Q(e.meaning)}`);o.
append(e.unit===""?" ":`, in ${e.unit} `,l("code",{},e.id)),this.element=l("fieldset",{class:"answer","data-id":e.id},o,
...this.layOut()),this.element.append(this.message),y(this.element),this.factor.addEventListener("input",()=>{this.take(
{...this.answer,factor:this.factor.value,factorWasPasted:!1})}),this.factor.addEventListener("change",this.pointOutSlips.
bind(this)),this.wholeText.addEventListener("input",this.readWholeText.bind(this)),this.display()}hasSlips(){return this.
element.querySelector(".slip")!==null}pickOut(e){for(let t of this.element.querySelectorAll(".differs"))t.classList.remove(
"differs");for(let[t,n]of e)(this.question.columns===1?this.boxes[0]?.[t]:this.boxes[t]?.[n])?.classList.add("differs")}makeBox(e,t){
let{id:n,rows:s,columns:o,labels:i}=this.question,a=(u,d)=>`${d+1} (${u?.[d]?.name??""})`,c=ee(o>1?`${n}, row ${a(i?.rows,
e)}, column ${a(i?.columns,t)}`:s>1?`${n}, entry ${a(i?.rows,t)}`:n);return c.addEventListener("input",()=>{this.take({...this.
answer,cells:this.boxes.map(u=>u.map(d=>d.value))}),this.mirror()}),c.addEventListener("change",this.pointOutSlips.bind(
this)),c.addEventListener("paste",u=>{this.paste(u,e,t)}),c.addEventListener("keydown",u=>{let d=u.key==="ArrowDown"?e+1:
u.key==="ArrowUp"?e-1:void 0;d!==void 0&&(u.preventDefault(),this.boxes[d]?.[t]?.focus())}),c}layOut(){let{labels:e,rows:t,
columns:n,symmetric:s,shape:o,id:i}=this.question;if(!e)return[l("p",{class:"hint"},`Paste the whole answer here. Its sh\
ape is ${o}.`),this.wholeText];if(t*n===1)return[l("div",{class:"boxes single"},...this.boxes.flat())];let a=()=>{this.take(
{factor:"",cells:[]}),this.display()},c=l("p",{class:"hint"},l("label",{},"Common factor ",this.factor));c.append(l("spa\
n",{},s?"It is symmetric, so one triangle is enough.":""),T("Clear",a,{"aria-label":`Clear ${i}`}));let u=(m,g,E)=>l(m,{
scope:E},j(g?.html??""));if(n===1){let m=this.boxes.flat().map((g,E)=>l("label",{},u("span",e.rows[E]),g));return[c,l("d\
iv",{class:"boxes"},...m)]}let d=l("tr",{},l("td"),...e.columns.map(m=>u("th",m,"col"))),p=this.boxes.map((m,g)=>l("tr",
{},u("th",e.rows[g],"row"),...m.map(E=>l("td",{},E))));return[c,l("div",{class:"wide"},l("table",{},d,...p))]}take(e){this.
answer=e,this.changed(e)}display(){let{factor:e,cells:t}=this.answer;this.factor.value=e,this.boxes.forEach((n,s)=>{n.forEach(
(o,i)=>o.value=t[s]?.[i]??"")}),this.question.labels||(this.wholeText.value=(e===""?"":`${e} *
`)+t.map(n=>n.join("	")).join(`
`)),this.mirror(),this.pointOutSlips()}mirror(){for(let[e,t]of this.question.symmetric?this.boxes.entries():[])t.forEach(
(n,s)=>n.placeholder=e===s?"":this.boxes[s]?.[e]?.value??"")}pointOutSlips(){for(let t of[this.factor,...this.boxes.flat()]){
let n=!S(t.value);t.classList.toggle("slip",n),t.setAttribute("aria-invalid",String(n))}let e=this.element.querySelector(
".slip");this.message.textContent=e?`"${e.value.slice(0,30)}" may not be read. ${V}`:""}paste(e,t,n){let s=e.clipboardData?.
getData("text/plain")??"";/^[^\s,;=[\]{}]*$/.test(s)||(e.preventDefault(),this.explainFailure("Nothing was pasted. ",()=>{
let o=B(s,this.question.columns);this.take(X(this.question,this.answer,o,[t,n])),this.display();let{rows:i,columns:a,symmetric:c}=this.
question,u=o.rows.flat().length;u>1&&u<(c?i*(i+1)/2:i*a)&&!this.hasSlips()&&(this.message.textContent=`The paste held ${u}\
 of the ${i*a} entries, which went in from this box on.`)}))}readWholeText(){this.message.textContent="",this.explainFailure(
"This cannot be read. ",()=>{let{factor:e,rows:t}=B(this.wholeText.value,this.question.columns);this.take({factor:e,cells:this.
question.columns===1?[t.flat()]:t})})}explainFailure(e,t){try{t()}catch(n){if(!(n instanceof f))throw n;this.message.textContent=
e+n.message}}};function ne(r){return r.replace(/[\p{Cc}\p{Cs}\u2028\u2029]+/gu," ")}function re(r){let e=t=>`\\u${t.charCodeAt(0).toString(
16).padStart(4,"0")}`;return`"${ne(r).replace(/["\\“”„‟«»]/g,e)}"`}function xe(r){return/^-?(0|[1-9]\d{0,14})(\.\d{1,20})?(e[-+]?\d{1,2})?$/i.
test(r)?r:re(r)}function $e(r,e){if(!e||M(e))return'"?"';let n=(r.labels?w(b(r),(i,a)=>e.cells[i]?.[a]??""):e.cells).map(
i=>i.map(a=>x(a)||"?")),s=x(e.factor.replace(/^\s*[*×x]|[*×]\s*$/g,""));if(s!=="")return re(`${s} * [${n.map(i=>i.join(
", ")).join("; ")}]`);let o=n.map(i=>i.map(xe).join(", "));return o.length===1?r.rows*r.columns===1?o.join(""):`[${o.join(
"")}]`:`[
${o.map(i=>`  [${i}],
`).join("")}]`}function se(r,e,t){let n=e.map((s,o)=>`
# ${o+1}. Find ${s.meaning}.
# Shape: ${s.shape}
${s.id} = ${$e(s,t[s.id])}
`);return`# Answer sheet${r===""?"":": "}${ne(r)}
${n.join("")}`}function Ee(r){let e=2166136261;for(let t=0;t<r.length;t++)e=Math.imul(e^r.charCodeAt(t),16777619);return`longhand:quest\
ion:${(e>>>0).toString(16)}`}var oe=I("article"),D=I("#answer-form"),h=JSON.parse(D.dataset.form??""),ie=Ee(oe.textContent+
h.file),v=_(ie)??{name:"",answers:{}},q=l("p",{role:"status"}),$=l("input",{type:"text",autocomplete:"name",value:v.name});
function ae(){v.name=$.value,q.textContent=z(ie,v)?"":W}var F=h.questions.map((r,e)=>{let t=`${e+1}. (${r.points} point${r.
points===1?"":"s"})`;return new O(r,t,v.answers[r.id],n=>{v.answers[r.id]=n,ae()})});function Te(){let r=h.file||U($.value);
if(r===""){q.textContent="Type your name first, since the file is named after you.",$.focus();return}let e=h.file?h.heading:
[h.heading,$.value].filter(Boolean).join(", for ");K(`${r}.toml`,se(e,h.questions,v.answers));let t=h.questions.filter(s=>!M(
v.answers[s.id])).length,n=F.flatMap((s,o)=>s.hasSlips()?[o+1]:[]);q.textContent=`Saved ${r}.toml, with ${t} of ${F.length}\
 questions answered. `+(n.length>0?`But look again at question ${n.join(" and ")}, where an entry may not be read as a n\
umber.`:"Hand it in under exactly that name: a browser adds a number to a second copy.")}$.addEventListener("input",ae);
D.className="answers";D.append(l("h2",{},"Find"),l("p",{class:"instructions"},`${te} This page marks nothing, and sends \
nothing anywhere.`),...F.map(r=>r.element),l("div",{class:"actions"},h.file===""&&l("label",{},"Your name ",$),T("Save m\
y answers",Te,{class:"main"}),q));new k(oe,document.documentElement).refresh();})();
