// ./run web writes this from src/web/report.ts.
"use strict";(()=>{function a(i,e={},...t){let n=document.createElement(i);for(let[o,r]of Object.entries(e))r!==void 0&&r!==!1&&n.setAttribute(
o,r===!0?"":String(r));return n.append(...t.filter(o=>o!==void 0&&o!==!1)),n}function E(i,e=document){let t=e.querySelector(i);if(!t)throw new Error(`there is no ${i}`);return t}function f(i,e){return i.
target instanceof Element?i.target.closest(e):null}function b(i){let e=t=>{for(let n of document.querySelectorAll(`${i}[\
open]`))if(n!==t){let o=n.contains(document.activeElement);n.open=!1,o&&n.querySelector("summary")?.focus()}};document.addEventListener(
"click",t=>{e(f(t,"a, button")?null:f(t,i))}),document.addEventListener("focusin",t=>{e(f(t,i))}),document.addEventListener(
"keydown",t=>{t.key==="Escape"&&e(null)})}var w=new Map;function p(i){if(!(typeof katex>"u"))for(let e of i.querySelectorAll("span.tex")){let t=e.textContent,n=w.
get(t);n?e.replaceChildren(n.cloneNode(!0)):(katex.render(t,e,{throwOnError:!1,strict:!1}),t.length<40&&e.firstChild&&w.
set(t,e.firstChild.cloneNode(!0))),e.className="math",e.closest("th")&&(e.setAttribute("role","img"),e.ariaLabel=e.querySelector(
".katex-html")?.textContent.replaceAll("\u200B","")??t)}}function v(i){let e=[...i.querySelectorAll(".scrolls:not(.waiti\
ng, .waiting *)")],t=e.map(n=>n.scrollWidth>n.clientWidth+2);e.forEach((n,o)=>{t[o]?n.setAttribute("tabindex","0"):n.removeAttribute(
"tabindex")})}async function T(){await Promise.allSettled([...document.fonts].map(i=>i.load()))}var S={ArrowUp:[-1,0],ArrowDown:[1,0],ArrowLeft:[0,-1],ArrowRight:[0,1]};function q(i,e){let t=[...i.querySelectorAll("t\
body tr")].map(o=>[...o.querySelectorAll("button")]),n=o=>{for(let r of t.flat())r.tabIndex=r===o?0:-1;i.closest(".equat\
ion")?.querySelector(".chosen")?.classList.remove("chosen"),o.classList.add("chosen"),i.closest(".line")?.after(e),e.replaceChildren(
o.parentElement?.querySelector("template")?.content.cloneNode(!0)??""),p(e),e.scrollIntoView({block:"nearest"})};t[0]?.[0]?.
setAttribute("tabindex","0"),i.addEventListener("click",o=>{let r=f(o,"button");r&&n(r)}),i.addEventListener("keydown",o=>{
let r=t.findIndex(u=>u.some(g=>g===o.target)),s=t[r]?.findIndex(u=>u===o.target)??0,l=S[o.key],c=l&&t[r+l[0]]?.[s+l[1]];
c&&(o.preventDefault(),c.focus(),n(c))})}function L(i){for(let e of i.querySelectorAll(".equation"))if(e.querySelector("\
template")){let n=a("p",{class:"entry-note","aria-live":"polite"},"Choose an entry of this matrix to see which entries o\
f the elements were added into it.");e.append(n);for(let o of e.querySelectorAll("table"))q(o,n)}}var m=class{waiting;article;scroller;timer;constructor(e,t){this.article=e,this.scroller=t,this.waiting=new Set(e.querySelectorAll(
":scope > :not(nav, details), :scope > details > :not(summary)"));for(let n of this.waiting)n.classList.add("waiting");for(let n of e.
querySelectorAll("nav, summary"))p(n)}setVisible(){for(let e=this.visible();e.length>0;e=this.visible())this.set(e,1/0);
v(this.article),this.goOnAfter(1e3)}setAll(){this.set([...this.waiting],1/0)}goOnAfter(e){clearTimeout(this.timer),this.
timer=setTimeout(()=>{this.article.isConnected&&this.waiting.size>0&&(this.set([...this.waiting],8),this.goOnAfter(10),this.
waiting.size===0&&v(this.article))},e)}visible(){return[...this.waiting].filter(e=>{let t=e.matches("details:not([open])\
 > *")?void 0:e.getBoundingClientRect();return t&&t.height>0&&t.bottom>0&&t.top<window.innerHeight+100})}set(e,t){let n=Math.
max(this.scroller.getBoundingClientRect().top,0)+40,o=[...this.article.querySelectorAll(":scope > :not(nav, details), :s\
cope > details[open] > *")],r=o.findIndex(d=>d.getBoundingClientRect().top>=n),s=r<0?o.slice(-1):o.slice(r,r+10),l=d=>!this.
waiting.has(d)&&d.getBoundingClientRect().top<window.innerHeight,c=s.find(l)??s[0],u=c?.getBoundingClientRect().top??0,g=performance.
now()+t;for(let d of e)if(p(d),d.classList.remove("waiting"),this.waiting.delete(d),performance.now()>g)break;let y=(c?.
getBoundingClientRect().top??0)-u;this.scroller.scrollTop>0&&Math.abs(y)>=1&&(this.scroller.scrollTop+=y)}};var M=56,h=class{article;scroller;typesetter;listening=new AbortController;constructor(e,t,n={}){this.article=e,this.scroller=
t,L(e),this.typesetter=new m(e,t);let o=n.goTo??(s=>Promise.resolve(this.jump(s)?void 0:`This document does not print "${s}\
".`)),r=[...e.querySelectorAll(".equation[id]:not([id^=equation-])")].map(s=>s.id);e.querySelector("nav")?.append(k(n.ids??
r,o)),e.addEventListener("click",s=>{let l=C(s);l!==void 0&&o(l)}),this.listen()}refresh(){this.article.isConnected&&this.
typesetter.setVisible()}close(){this.listening.abort()}jump(e,t=!0){let n=this.anchor(e)?e:e.replace(/\s*\(.*/,""),o=[...this.
article.querySelectorAll(":is(p, li) > code")].filter(s=>s.textContent===n),r=this.anchor(n)??o.at(-1)?.parentElement;return r?
(r.closest("details")?.setAttribute("open",""),this.scrollTo(r,M),t&&(this.article.querySelector(".arrived")?.classList.
remove("arrived"),r.classList.add("arrived"),r.tabIndex=-1,r.focus({preventScroll:!0})),!0):!1}place(){let e=[...this.article.
querySelectorAll("[id]:is(.equation, [class^=level])")].filter(n=>!n.matches("details:not([open]) > *")),t=this.scroller.
scrollTop>0?e.find(n=>this.topOf(n)>=0):void 0;return{anchor:t?.id,offset:t?this.topOf(t):0,folds:new Map(this.folds().map(
n=>[n.querySelector("[id]")?.id??"",n.open]))}}returnTo(e){for(let n of this.folds())n.open=e.folds.get(n.querySelector(
"[id]")?.id??"")??n.open;let t=e.anchor===void 0?null:this.anchor(e.anchor);t?this.scrollTo(t,e.offset):(this.scroller.scrollTop=
0,this.refresh())}anchor(e){return this.article.querySelector(`[id="${CSS.escape(e)}"]`)}folds(){return[...this.article.
querySelectorAll(":scope > details")]}topOf(e){let t=this.scroller===document.scrollingElement?0:this.scroller.getBoundingClientRect().
top;return e.getBoundingClientRect().top-t}scrollTo(e,t){for(let n=0;n<3&&(this.scroller.scrollTop+=this.topOf(e)-t,this.
refresh(),!(Math.abs(this.topOf(e)-t)<2));n++);}listen(){let e={signal:this.listening.signal,capture:!0},t=0;for(let s of[
"scroll","resize","toggle"]){let l=()=>{cancelAnimationFrame(t),t=requestAnimationFrame(()=>{this.refresh()})};window.addEventListener(
s,l,e)}window.addEventListener("keydown",this.typesetter.goOnAfter.bind(this.typesetter,1500),e);let n=[],o=s=>{for(let l of n)
l.open=s},r=()=>{n=this.folds().filter(s=>!s.open),o(!0),this.article.isConnected&&this.typesetter.setAll()};window.addEventListener(
"beforeprint",r,e),window.addEventListener("afterprint",o.bind(null,!1),e)}};function C(i){let e=f(i,'a[href^="#"]')?.getAttribute(
"href")?.slice(1);return e!==void 0&&i.preventDefault(),e}function k(i,e){let t=a("datalist",{id:"go-to-ids"}),n=a("inpu\
t",{list:t.id,placeholder:`an id: ${i.find(l=>l.endsWith(".B"))??i[0]??"K"}`,autocomplete:"off",autocapitalize:"off",spellcheck:"\
false"}),o=a("p",{role:"alert"}),r=a("form",{hidden:i.length===0},a("label",{},"Go to ",n),t);r.append(a("button",{},"Go"),
o);let s=()=>{t.append(...i.map(l=>a("option",{value:l})))};return n.addEventListener("focus",s,{once:!0}),n.addEventListener(
"input",()=>{o.textContent=""}),r.addEventListener("submit",l=>{l.preventDefault(),n.value.trim()!==""&&e(n.value.trim()).
then(c=>{o.textContent=c??""})}),r}var A=new h(E("article"),document.documentElement);b(".contents");A.refresh();function x(){location.hash.length>1&&A.jump(
location.hash.slice(1))}window.addEventListener("hashchange",x);T().then(x);})();
