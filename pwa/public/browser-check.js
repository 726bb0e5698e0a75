// Tells a browser that cannot run Flux why not. It is served as it stands, so it keeps to ES5.
(function () {
  var WORDS = {
    en: {
      old: [
        "This browser is too old for Flux",
        "Flux needs iOS or iPadOS 15.4, Safari 15.4, Chrome or Edge 100, or Firefox 115, or anything newer.",
        "Update the browser or the device, and open this page again."
      ],
      blocked: [
        "This browser does not let Flux keep its data",
        "Flux keeps sales on the device, so that it can sell without a connection.",
        "Allow cookies and site data for this address, and leave private browsing or Lockdown Mode. Then open this page again."
      ]
    },
    es: {
      old: [
        "Este navegador es demasiado antiguo para Flux",
        "Flux necesita iOS o iPadOS 15.4, Safari 15.4, Chrome o Edge 100, o Firefox 115, o una versión más reciente.",
        "Actualiza el navegador o el dispositivo y vuelve a abrir esta página."
      ],
      blocked: [
        "Este navegador no deja que Flux guarde sus datos",
        "Flux guarda las ventas en el dispositivo para poder vender sin conexión.",
        "Permite las cookies y los datos de esta dirección, y sal de la navegación privada o del modo de aislamiento. Después, vuelve a abrir esta página."
      ]
    }
  };

  // `throwIfAborted` came with Chrome 100 and Safari 15.4.
  function isOld() {
    var firefox = /Firefox\/(\d+)/.exec(navigator.userAgent);
    return !(window.AbortSignal && AbortSignal.prototype.throwIfAborted) || (firefox && Number(firefox[1]) < 115);
  }

  // No browser has locks on an insecure address, which the app explains itself.
  function isBlocked() {
    try {
      return !window.localStorage || !window.indexedDB || (window.isSecureContext && !navigator.locks);
    } catch (refusal) {
      return true;
    }
  }

  function show(page, language, paragraphs) {
    var section = page.appendChild(document.createElement("section"));
    section.lang = language;
    for (var index = 0; index < paragraphs.length; index++) {
      section.appendChild(document.createElement(index === 0 ? "h2" : "p")).textContent = paragraphs[index];
    }
  }

  var trouble = isOld() ? "old" : isBlocked() && "blocked";
  if (trouble) {
    var page = document.createElement("main");
    var languages = /^es/.test(navigator.language) ? ["es", "en"] : ["en", "es"];
    page.style.cssText = "max-width: 32em; margin: 2em auto; padding: 0 1em; font: 17px/1.5 sans-serif";
    show(page, languages[0], WORDS[languages[0]][trouble]);
    show(page, languages[1], WORDS[languages[1]][trouble]);
    // Without its root, the app does not start.
    document.body.replaceChild(page, document.getElementById("root"));
  }
})();
