// ./run web writes this from src/web/report.ts.
"use strict";(()=>{function a(r,e={},...n){let t=document.createElement(r);for(let[o,i]of Object.entries(e))i!==void 0&&i!==!1&&t.setAttribute(
o,i===!0?"":String(i));return t.append(...n.filter(o=>o!==void 0&&o!==!1)),t}function h(r,e=document){let n=e.querySelector(r);if(!n)throw new Error(`there is no ${r}`);return n}function d(r,e){return r.
target instanceof Element?r.target.closest(e):null}function g(r){let e=n=>{for(let t of document.querySelectorAll(`${r}[\
open]`))if(t!==n){let o=t.contains(document.activeElement);t.open=!1,o&&t.querySelector("summary")?.focus()}};document.addEventListener(
"click",n=>{e(d(n,"a, button")?null:d(n,r))}),document.addEventListener("focusin",n=>{e(d(n,r))}),document.addEventListener(
"keydown",n=>{n.key==="Escape"&&e(null)})}var v=new Map;function m(r){if(!(typeof katex>"u"))for(let e of r.querySelectorAll("span.tex")){let n=e.textContent,t=v.
get(n);t?e.replaceChildren(t.cloneNode(!0)):(katex.render(n,e,{throwOnError:!1,strict:!1}),n.length<40&&e.firstChild&&v.
set(n,e.firstChild.cloneNode(!0))),e.className="math",e.closest("th")&&(e.setAttribute("role","img"),e.ariaLabel=e.querySelector(
".katex-html")?.textContent.replaceAll("\u200B","")??n)}}function b(r){let e=[...r.querySelectorAll(".scrolls")],n=e.map(
t=>t.scrollWidth>t.clientWidth);e.forEach((t,o)=>{n[o]?t.setAttribute("tabindex","0"):t.removeAttribute("tabindex")})}var f=class{waiting;article;scroller;timer;constructor(e,n){
this.article=e,this.scroller=n,this.waiting=new Set(this.blocks().filter(t=>t.querySelector("span.tex")))}setVisible(){for(let e=this.
visible();e.length>0;e=this.visible())this.set(e,1/0);b(this.article),this.goOnAfter(500)}setAll(){this.set([...this.waiting],
1/0)}blocks(){return[...this.article.querySelectorAll(":scope > :not(details), :scope > details > *")]}visible(){return[
...this.waiting].filter(e=>{let t=e.matches("details:not([open]) > :not(summary)")?void 0:e.getBoundingClientRect();return t&&
t.height>0&&t.bottom>0&&t.top<window.innerHeight+100})}goOnAfter(e){clearTimeout(this.timer),this.timer=setTimeout(()=>{
this.article.isConnected&&this.waiting.size>0?(this.set([...this.waiting],15),this.goOnAfter(15)):b(this.article)},e)}set(e,n){
let t=Math.max(this.scroller.getBoundingClientRect().top,0),o=[...this.article.children].find(c=>c.getBoundingClientRect().
top>=t+40),i=o?.getBoundingClientRect().top??0,l=performance.now()+n;for(let c of e)if(m(c),this.waiting.delete(c),performance.
now()>l)break;let s=(o?.getBoundingClientRect().top??0)-i;this.scroller.scrollTop>0&&Math.abs(s)>=1&&(this.scroller.scrollTop+=
s)}};var L={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function x(r,e){let n=[...r.querySelectorAll("t\
body tr")].map(o=>[...o.querySelectorAll("button")]),t=o=>{for(let i of n.flat())i.tabIndex=i===o?0:-1;r.closest(".equat\
ion")?.querySelector(".chosen")?.classList.remove("chosen"),o.classList.add("chosen"),r.closest(".line")?.after(e),e.replaceChildren(
o.parentElement?.querySelector("template")?.content.cloneNode(!0)??""),m(e),e.scrollIntoView({block:"nearest"})};n[0]?.[0]?.
setAttribute("tabindex","0"),r.addEventListener("click",o=>{let i=d(o,"button");i&&t(i)}),r.addEventListener("keydown",o=>{
let i=n.findIndex(p=>p.some(w=>w===o.target)),l=n[i]?.findIndex(p=>p===o.target)??0,s=L[o.key],c=s&&n[i+s[0]]?.[l+s[1]];
c&&(o.preventDefault(),c.focus(),t(c))})}function E(r){for(let e of r.querySelectorAll(".equation"))if(e.querySelector("\
template")){let t=a("p",{class:"entry-note","aria-live":"polite"},"Choose an entry of this matrix to see which entries o\
f the elements were added into it.");e.append(t);for(let o of e.querySelectorAll("table"))x(o,t)}}var A=56,u=class{article;scroller;typesetter;listening=new AbortController;constructor(e,n,t={}){this.article=e,this.scroller=
n,E(e),this.typesetter=new f(e,n);let o=t.goTo??(l=>Promise.resolve(this.jump(l)?void 0:`This document does not print "${l}\
".`)),i=[...e.querySelectorAll(".equation[id]")].map(l=>l.id);e.querySelector("nav")?.append(S(t.ids??i,o)),e.addEventListener(
"click",l=>{let s=q(l);s!==void 0&&o(s)}),this.listen()}refresh(){this.article.isConnected&&this.typesetter.setVisible()}close(){
this.listening.abort()}jump(e,n=!0){let t=[...this.article.querySelectorAll(":is(p, li) > code")].filter(i=>i.textContent===
e),o=this.anchor(e)??t.at(-1)?.parentElement;return o?(o.closest("details")?.setAttribute("open",""),this.scrollTo(o,A),
n&&(this.article.querySelector(".arrived")?.classList.remove("arrived"),o.classList.add("arrived"),o.tabIndex=-1,o.focus(
{preventScroll:!0})),!0):!1}place(){let e=[...this.article.querySelectorAll("[id]:is(.equation, [class^=level])")].filter(
t=>!t.matches("details:not([open]) > *")),n=this.scroller.scrollTop>0?e.find(t=>this.topOf(t)>=0):void 0;return{anchor:n?.
id,offset:n?this.topOf(n):0,folds:new Map(this.folds().map(t=>[t.querySelector("[id]")?.id??"",t.open]))}}returnTo(e){for(let t of this.
folds())t.open=e.folds.get(t.querySelector("[id]")?.id??"")??t.open;let n=e.anchor===void 0?null:this.anchor(e.anchor);n?
this.scrollTo(n,e.offset):(this.scroller.scrollTop=0,this.refresh())}anchor(e){return this.article.querySelector(`[id="${CSS.
escape(e)}"]`)}folds(){return[...this.article.querySelectorAll(":scope > details")]}topOf(e){let n=this.scroller===document.
scrollingElement?0:this.scroller.getBoundingClientRect().top;return e.getBoundingClientRect().top-n}scrollTo(e,n){for(let t=0;t<
3&&(this.scroller.scrollTop+=this.topOf(e)-n,this.refresh(),!(Math.abs(this.topOf(e)-n)<2));t++);}listen(){let e={signal:this.
listening.signal,capture:!0},n=0;for(let l of["scroll","resize","toggle"]){let s=()=>{cancelAnimationFrame(n),n=requestAnimationFrame(
()=>{this.refresh()})};window.addEventListener(l,s,e)}let t=[],o=l=>{for(let s of t)s.open=l},i=()=>{t=this.folds().filter(
l=>!l.open),o(!0),this.article.isConnected&&this.typesetter.setAll()};window.addEventListener("beforeprint",i,e),window.
addEventListener("afterprint",o.bind(null,!1),e)}};function q(r){let e=d(r,'a[href^="#"]')?.getAttribute("href")?.slice(
1);return e!==void 0&&r.preventDefault(),e}function S(r,e){let n=a("datalist",{id:"go-to-ids"}),t=a("input",{list:n.id,placeholder:`\
an id: ${r.find(s=>s.endsWith(".B"))??r[0]??"K"}`,autocomplete:"off",autocapitalize:"off",spellcheck:"false"}),o=a("p",{
role:"alert"}),i=a("form",{hidden:r.length===0},a("label",{},"Go to ",t),n);i.append(a("button",{},"Go"),o);let l=()=>{n.
append(...r.map(s=>a("option",{value:s})))};return t.addEventListener("focus",l,{once:!0}),t.addEventListener("input",()=>{
o.textContent=""}),i.addEventListener("submit",s=>{s.preventDefault(),t.value.trim()!==""&&e(t.value.trim()).then(c=>{o.
textContent=c??""})}),i}var y=new u(h("article"),document.documentElement);g(".contents");y.refresh();function T(){location.hash.length>1&&y.jump(
location.hash.slice(1))}window.addEventListener("hashchange",T);T();})();
