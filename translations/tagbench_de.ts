<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Readers</source>
        <translation>&amp;Leser</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>(Did you mean one of: {possibilities}?)</source>
        <translation>(Meinten Sie eines davon: {possibilities}?)</translation>
    </message>
    <message>
        <source>(none)</source>
        <translation>(nichts)</translation>
    </message>
    <message>
        <source>--diversify needs an input, and an --app-key that it applies to.</source>
        <translation>--diversify braucht eine Eingabe und einen --app-key, für den sie gilt.</translation>
    </message>
    <message>
        <source>--key and --wait go with --port, and --reader-key with --profile.</source>
        <translation>--key und --wait gehören zu --port, --reader-key zu --profile.</translation>
    </message>
    <message>
        <source>--listen-only hears every address, and logs in to none.</source>
        <translation>--listen-only hört alle Adressen und meldet sich bei keiner an.</translation>
    </message>
    <message>
        <source>--reads needs --new-password.</source>
        <translation>--reads braucht --new-password.</translation>
    </message>
    <message>
        <source>0.625 Hz</source>
        <translation>0,625 Hz</translation>
    </message>
    <message>
        <source>1 edit to write</source>
        <translation>1 offene Änderung</translation>
    </message>
    <message>
        <source>1 is ISO 15693, 2 type A, 3 type B, 4 iCLASS and 6 FeliCa.</source>
        <translation>1 ist ISO 15693, 2 Typ A, 3 Typ B, 4 iCLASS und 6 FeliCa.</translation>
    </message>
    <message>
        <source>1 out of 256</source>
        <translation>1 aus 256</translation>
    </message>
    <message>
        <source>1 out of 4</source>
        <translation>1 aus 4</translation>
    </message>
    <message>
        <source>1 setting is not stored</source>
        <translation>1 Einstellung ist nicht gespeichert</translation>
    </message>
    <message>
        <source>1.25 Hz</source>
        <translation>1,25 Hz</translation>
    </message>
    <message>
        <source>1.5</source>
        <translation>1,5</translation>
    </message>
    <message>
        <source>10 %, 1 out of 256</source>
        <translation>10 %, 1 aus 256</translation>
    </message>
    <message>
        <source>10 %, 1 out of 4</source>
        <translation>10 %, 1 aus 4</translation>
    </message>
    <message>
        <source>100 %, 1 out of 256</source>
        <translation>100 %, 1 aus 256</translation>
    </message>
    <message>
        <source>100 %, 1 out of 4</source>
        <translation>100 %, 1 aus 4</translation>
    </message>
    <message>
        <source>104 µs is about 10 kHz; 200 µs is 5 kHz.</source>
        <translation>104 µs sind etwa 10 kHz; 200 µs sind 5 kHz.</translation>
    </message>
    <message>
        <source>2.5 Hz</source>
        <translation>2,5 Hz</translation>
    </message>
    <message>
        <source>255 ends the list. DESFire: three bytes of application, then the file.</source>
        <translation>255 beendet die Liste. DESFire: drei Bytes Anwendung, dann die Datei.</translation>
    </message>
    <message>
        <source>3M layout</source>
        <translation>3M-Format</translation>
    </message>
    <message>
        <source>5 Hz</source>
        <translation>5 Hz</translation>
    </message>
    <message>
        <source>8, 16 or 24 bytes in hex</source>
        <translation>8, 16 oder 24 Bytes in Hex</translation>
    </message>
    <message>
        <source>A backslash must be written twice.</source>
        <translation>Ein Backslash muss doppelt geschrieben werden.</translation>
    </message>
    <message>
        <source>A barcode scanner</source>
        <translation>Barcodescanner</translation>
    </message>
    <message>
        <source>A batch has 1 to {n} rows.</source>
        <translation>Eine Serie hat 1 bis {n} Zeilen.</translation>
    </message>
    <message>
        <source>A blank badge of this make has the same number here.</source>
        <translation>Ein leerer Ausweis dieses Fabrikats hat hier dieselbe Nummer.</translation>
    </message>
    <message>
        <source>A brace in “{text}” has no partner.</source>
        <translation>In „{text}“ steht eine geschweifte Klammer allein.</translation>
    </message>
    <message>
        <source>A card was placed on the reader.</source>
        <translation>Eine Karte wurde aufgelegt.</translation>
    </message>
    <message>
        <source>a card&apos;s ATR</source>
        <translation>ATR einer Karte</translation>
    </message>
    <message>
        <source>a card&apos;s UID</source>
        <translation>UID einer Karte</translation>
    </message>
    <message>
        <source>A character of “{value}” could not be read.</source>
        <translation>Ein Zeichen von „{value}“ ließ sich nicht lesen.</translation>
    </message>
    <message>
        <source>A check byte of the UID (BCC) is wrong.</source>
        <translation>Ein Prüfbyte der UID (BCC) ist falsch.</translation>
    </message>
    <message>
        <source>A closing quotation mark is missing.</source>
        <translation>Ein schließendes Anführungszeichen fehlt.</translation>
    </message>
    <message>
        <source>A colon is missing.</source>
        <translation>Ein Doppelpunkt fehlt.</translation>
    </message>
    <message>
        <source>A comma or a closing bracket is missing.</source>
        <translation>Ein Komma oder eine schließende Klammer fehlt.</translation>
    </message>
    <message>
        <source>A command has been sent in the console since the last test.</source>
        <translation>Seit der letzten Prüfung wurde in der Konsole ein Befehl gesendet.</translation>
    </message>
    <message>
        <source>A command of the chip&apos;s maker</source>
        <translation>Herstellerspezifischer Befehl</translation>
    </message>
    <message>
        <source>A connected reader is read and checked for the report. It is not changed.</source>
        <translation>Ein verbundener Leser wird für das Protokoll ausgelesen und geprüft. Er wird nicht verändert.</translation>
    </message>
    <message>
        <source>A contact needs a name.</source>
        <translation>Ein Kontakt braucht einen Namen.</translation>
    </message>
    <message>
        <source>a conversation with a card ({protocol})</source>
        <translation>Dialog mit einer Karte ({protocol})</translation>
    </message>
    <message>
        <source>A counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>A DES key of 8 bytes cannot be diversified.</source>
        <translation>Ein DES-Schlüssel mit 8 Bytes lässt sich nicht diversifizieren.</translation>
    </message>
    <message>
        <source>A deselected card stays halted until the protocol changes.</source>
        <translation>Eine deselektierte Karte bleibt angehalten, bis das Protokoll wechselt.</translation>
    </message>
    <message>
        <source>A door that relies on this reader will no longer open.</source>
        <translation>Eine Tür, die auf diesen Leser angewiesen ist, öffnet dann nicht mehr.</translation>
    </message>
    <message>
        <source>a dump of MIFARE Classic Tool</source>
        <translation>Dump von MIFARE Classic Tool</translation>
    </message>
    <message>
        <source>A dump of this {chip} cannot be simulated.</source>
        <translation>Ein Dump dieses Chips ({chip}) lässt sich nicht simulieren.</translation>
    </message>
    <message>
        <source>A dump&apos;s data</source>
        <translation>Die Daten eines Dumps</translation>
    </message>
    <message>
        <source>a dump, profile, key list or capture</source>
        <translation>Dump, Profil, Schlüsselliste oder Mitschnitt</translation>
    </message>
    <message>
        <source>A file of such keys.</source>
        <translation>Eine Datei mit solchen Schlüsseln.</translation>
    </message>
    <message>
        <source>a Flipper Zero file</source>
        <translation>Datei des Flipper Zero</translation>
    </message>
    <message>
        <source>A frame cannot have this length: {count}.</source>
        <translation>Ein Telegramm kann diese Länge nicht haben: {count}.</translation>
    </message>
    <message>
        <source>A GiS reader or a FEIG CPR.M02 can: they pass ISO 15693 commands through.</source>
        <translation>Ein GiS-Leser oder ein FEIG CPR.M02 kann es: Sie reichen ISO-15693-Befehle durch.</translation>
    </message>
    <message>
        <source>a hex listing with offsets</source>
        <translation>Hex-Listing mit Offsets</translation>
    </message>
    <message>
        <source>A key has been stored since the last test.</source>
        <translation>Seit der letzten Prüfung wurde ein Schlüssel gespeichert.</translation>
    </message>
    <message>
        <source>A key number is from 0 to 13.</source>
        <translation>Eine Schlüsselnummer liegt zwischen 0 und 13.</translation>
    </message>
    <message>
        <source>A key that it types.</source>
        <translation>Eine Taste, die er tippt.</translation>
    </message>
    <message>
        <source>A key was not sent again: this card has rejected it, or a read was interrupted.</source>
        <translation>Ein Schlüssel wurde nicht erneut gesendet: Diese Karte hat ihn abgelehnt, oder das Lesen brach ab.</translation>
    </message>
    <message>
        <source>A later model gives the type code of the CPR.04.</source>
        <translation>Ein späteres Modell meldet den Typcode des CPR.04.</translation>
    </message>
    <message>
        <source>A later model lacks the T=CL command.</source>
        <translation>Einem späteren Modell fehlt der T=CL-Befehl.</translation>
    </message>
    <message>
        <source>A later part of an APDU</source>
        <translation>Weiterer Teil einer APDU</translation>
    </message>
    <message>
        <source>A library item</source>
        <translation>Ein Bibliotheksmedium</translation>
    </message>
    <message>
        <source>A library item needs an ID of printable characters.</source>
        <translation>Ein Bibliotheksmedium braucht eine Nummer aus druckbaren Zeichen.</translation>
    </message>
    <message>
        <source>A library item needs an ISO 15693 tag, which the {chip} is not.</source>
        <translation>Ein Bibliotheksmedium braucht einen ISO-15693-Transponder; der {chip} ist keiner.</translation>
    </message>
    <message>
        <source>A library item.</source>
        <translation>Ein Bibliotheksmedium.</translation>
    </message>
    <message>
        <source>A list (CSV)</source>
        <translation>Liste (CSV)</translation>
    </message>
    <message>
        <source>A lock is permanent. Locked on this tag: {all}.</source>
        <translation>Eine Sperre ist dauerhaft. Auf diesem Transponder gesperrt: {all}.</translation>
    </message>
    <message>
        <source>A lock is permanent: use another block or another tag.</source>
        <translation>Eine Sperre ist dauerhaft: Nehmen Sie einen anderen Block oder Transponder.</translation>
    </message>
    <message>
        <source>A locked block can never be written again. This cannot be undone.</source>
        <translation>Ein gesperrter Block kann nie wieder beschrieben werden. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>a log of a {family} reader</source>
        <translation>Log eines Lesers von {family}</translation>
    </message>
    <message>
        <source>A MIFARE Classic has no password, but keys in each sector&apos;s trailer.</source>
        <translation>Eine MIFARE Classic hat kein Passwort, sondern Schlüssel im Trailer jedes Sektors.</translation>
    </message>
    <message>
        <source>A MIFARE Classic is made read-only only if it holds NDEF.</source>
        <translation>Eine MIFARE Classic wird nur schreibgeschützt, wenn sie NDEF enthält.</translation>
    </message>
    <message>
        <source>A MIFARE Classic key has 6 bytes, not {count}.</source>
        <translation>Ein MIFARE-Classic-Schlüssel hat 6 Bytes, nicht {count}.</translation>
    </message>
    <message>
        <source>A MIFARE Classic key.</source>
        <translation>Ein MIFARE-Classic-Schlüssel.</translation>
    </message>
    <message>
        <source>A MIFARE Plus in security level 3 opens its sectors only with AES keys, and one in level 0 is not set up yet. Tagbench reads the sectors of neither.</source>
        <translation>Eine MIFARE Plus in Sicherheitsstufe 3 öffnet ihre Sektoren nur mit AES-Schlüsseln, und eine in Stufe 0 ist noch nicht eingerichtet. Tagbench liest die Sektoren in beiden Fällen nicht.</translation>
    </message>
    <message>
        <source>A model of the manual has firmware 1.7.</source>
        <translation>Ein Modell des Handbuchs hat Firmware 1.7.</translation>
    </message>
    <message>
        <source>A model of the manual has firmware 2.2.</source>
        <translation>Ein Modell des Handbuchs hat Firmware 2.2.</translation>
    </message>
    <message>
        <source>A my-d chip counts authentications. When its counter runs out, its protected sectors stay locked permanently.</source>
        <translation>Ein my-d-Chip zählt die Authentifizierungen. Läuft der Zähler ab, bleiben seine geschützten Sektoren dauerhaft gesperrt.</translation>
    </message>
    <message>
        <source>A name has more parts than the limit of {n}.</source>
        <translation>Ein Name hat mehr als die erlaubten {n} Teile.</translation>
    </message>
    <message>
        <source>A name or value is missing, or is not in straight double quotation marks.</source>
        <translation>Ein Name oder Wert fehlt oder steht nicht in geraden doppelten Anführungszeichen.</translation>
    </message>
    <message>
        <source>A network port takes no options.</source>
        <translation>Ein Netzwerkport hat keine Optionen.</translation>
    </message>
    <message>
        <source>A network&apos;s name has 1 to 32 bytes.</source>
        <translation>Ein Netzwerkname hat 1 bis 32 Bytes.</translation>
    </message>
    <message>
        <source>A number is missing or wrong.</source>
        <translation>Eine Zahl fehlt oder ist falsch.</translation>
    </message>
    <message>
        <source>A or B</source>
        <translation>A oder B</translation>
    </message>
    <message>
        <source>a part of the answer</source>
        <translation>ein Teil der Antwort</translation>
    </message>
    <message>
        <source>A part of the card&apos;s answer was lost on the line.</source>
        <translation>Ein Teil der Kartenantwort ging auf der Leitung verloren.</translation>
    </message>
    <message>
        <source>A password is needed</source>
        <translation>Ein Passwort wird benötigt</translation>
    </message>
    <message>
        <source>A password is written in pairs of hex digits.</source>
        <translation>Ein Passwort wird in Paaren von Hex-Ziffern geschrieben.</translation>
    </message>
    <message>
        <source>A password&apos;s purpose is one of: {names}.</source>
        <translation>Der Zweck eines Passworts ist einer von diesen: {names}.</translation>
    </message>
    <message>
        <source>A password, from page {n} on</source>
        <translation>Ein Passwort, ab Seite {n}</translation>
    </message>
    <message>
        <source>A PC/SC reader takes neither --tcp, --latency nor --faults.</source>
        <translation>Ein PC/SC-Leser nimmt weder --tcp noch --latency oder --faults.</translation>
    </message>
    <message>
        <source>A phone acts on the first record.</source>
        <translation>Ein Smartphone richtet sich nach dem ersten Eintrag.</translation>
    </message>
    <message>
        <source>A profile from it would be incomplete.</source>
        <translation>Ein Profil von diesem Leser wäre unvollständig.</translation>
    </message>
    <message>
        <source>A profile in {file}</source>
        <translation>Ein Profil in {file}</translation>
    </message>
    <message>
        <source>a Proxmark3 dump</source>
        <translation>Proxmark3-Dump</translation>
    </message>
    <message>
        <source>a Proxmark3 trace ({protocol})</source>
        <translation>Proxmark3-Trace ({protocol})</translation>
    </message>
    <message>
        <source>A Proxmark3 trace has the columns Start, End, Src and Data, in this order.</source>
        <translation>Ein Proxmark3-Trace hat die Spalten Start, End, Src und Data, in dieser Reihenfolge.</translation>
    </message>
    <message>
        <source>A quotation mark is not closed, or a value is too long.</source>
        <translation>Ein Anführungszeichen wird nicht geschlossen, oder ein Wert ist zu lang.</translation>
    </message>
    <message>
        <source>a radio error; or the tag refused, or several tags answered at once</source>
        <translation>ein Funkfehler; oder der Transponder hat abgelehnt, oder mehrere haben zugleich geantwortet</translation>
    </message>
    <message>
        <source>a raw memory image</source>
        <translation>rohes Speicherabbild</translation>
    </message>
    <message>
        <source>A reader answers, but reports a fault.</source>
        <translation>Ein Leser antwortet, meldet aber eine Störung.</translation>
    </message>
    <message>
        <source>A reader in its flash loader is silent too; its red LED is then lit.</source>
        <translation>Auch ein Leser im Flash-Loader schweigt; dann leuchtet seine rote LED.</translation>
    </message>
    <message>
        <source>A reader is open on {port}.</source>
        <translation>An {port} ist ein Leser geöffnet.</translation>
    </message>
    <message>
        <source>A replayed capture cannot take quirks.</source>
        <translation>Ein abgespielter Mitschnitt kann keine Eigenheiten annehmen.</translation>
    </message>
    <message>
        <source>A set has at most 255 parts.</source>
        <translation>Ein Medienpaket hat höchstens 255 Teile.</translation>
    </message>
    <message>
        <source>a set of {count} parts, not all of them tagged</source>
        <translation>ein Paket aus {count} Teilen, nicht alle mit Transponder</translation>
    </message>
    <message>
        <source>A setting, a page or a command</source>
        <translation>Einstellung, Seite oder Befehl</translation>
    </message>
    <message>
        <source>A smart card that emulates a MIFARE Classic is presented as one.</source>
        <translation>Eine Chipkarte, die eine MIFARE Classic nachbildet, erscheint als solche.</translation>
    </message>
    <message>
        <source>a table of blocks</source>
        <translation>Tabelle von Blöcken</translation>
    </message>
    <message>
        <source>a table of the Arduino MFRC522 library</source>
        <translation>Tabelle der Arduino-Bibliothek MFRC522</translation>
    </message>
    <message>
        <source>a tag comes or goes</source>
        <translation>ein Transponder kommt oder geht</translation>
    </message>
    <message>
        <source>A tag dump, a profile, a key list or a log. Or paste it with Ctrl+V.</source>
        <translation>Dump, Profil, Schlüsselliste oder Log. Oder mit Strg+V einfügen.</translation>
    </message>
    <message>
        <source>A tag must be away this long to count as new.</source>
        <translation>So lange muss ein Transponder weg sein, um als neu zu gelten.</translation>
    </message>
    <message>
        <source>A tag takes one kind of content: a message, a library item, a dump or none.</source>
        <translation>Ein Transponder nimmt eine Art von Inhalt auf: eine Nachricht, ein Bibliotheksmedium, einen Dump oder nichts.</translation>
    </message>
    <message>
        <source>A tag that stays in the field appears in the first inventory only.</source>
        <translation>Ein liegender Transponder erscheint nur im ersten Inventory.</translation>
    </message>
    <message>
        <source>a tag&apos;s memory in hex</source>
        <translation>Speicher eines Transponders in Hex</translation>
    </message>
    <message>
        <source>a Tagbench capture</source>
        <translation>Tagbench-Mitschnitt</translation>
    </message>
    <message>
        <source>a Tagbench dump</source>
        <translation>Tagbench-Dump</translation>
    </message>
    <message>
        <source>A Tagbench profile or backup, a FEIG XML file or a GiS .mkr file.</source>
        <translation>Ein Profil oder eine Sicherung von Tagbench, eine XML-Datei von FEIG oder eine .mkr-Datei von GiS.</translation>
    </message>
    <message>
        <source>A temporary change to the reader could not be undone.</source>
        <translation>Eine vorübergehende Änderung am Leser ließ sich nicht zurücknehmen.</translation>
    </message>
    <message>
        <source>a text export of NXP TagInfo</source>
        <translation>Textexport von NXP TagInfo</translation>
    </message>
    <message>
        <source>A text record, after the URLs.</source>
        <translation>Ein Text-Record, nach den URLs.</translation>
    </message>
    <message>
        <source>A TLV is damaged: it is longer than the data area.</source>
        <translation>Ein TLV ist beschädigt: Es ist länger als der Datenbereich.</translation>
    </message>
    <message>
        <source>A UID of {count} byte does not exist.</source>
        <translation>Eine UID mit {count} Byte gibt es nicht.</translation>
    </message>
    <message>
        <source>A UID of {count} bytes does not exist.</source>
        <translation>Eine UID mit {count} Bytes gibt es nicht.</translation>
    </message>
    <message>
        <source>A URL record. Repeat it for several.</source>
        <translation>Ein URL-Record. Für mehrere wiederholen.</translation>
    </message>
    <message>
        <source>A URL, a text or both</source>
        <translation>Eine URL, einen Text oder beides</translation>
    </message>
    <message>
        <source>A USB adapter may be holding bytes back: set its latency timer to 1 ms.</source>
        <translation>Vielleicht hält ein USB-Adapter Bytes zurück: Stellen Sie seine Wartezeit (Latency Timer) auf 1 ms.</translation>
    </message>
    <message>
        <source>A whole frame from the reader.</source>
        <translation>Ein ganzes Telegramm vom Leser.</translation>
    </message>
    <message>
        <source>A whole frame to the reader.</source>
        <translation>Ein ganzes Telegramm an den Leser.</translation>
    </message>
    <message>
        <source>A Wi-Fi password has 8 to 63 characters.</source>
        <translation>Ein WLAN-Passwort hat 8 bis 63 Zeichen.</translation>
    </message>
    <message>
        <source>A {model} answers.</source>
        <translation>Ein {model} antwortet.</translation>
    </message>
    <message>
        <source>Abort the transaction</source>
        <translation>Transaktion abbrechen</translation>
    </message>
    <message>
        <source>Aborted!</source>
        <translation>Abgebrochen!</translation>
    </message>
    <message>
        <source>About Tagbench</source>
        <translation>Über Tagbench</translation>
    </message>
    <message>
        <source>About this reader</source>
        <translation>Über diesen Leser</translation>
    </message>
    <message>
        <source>Above 106 kbit/s needs T=CL firmware, and shortens the range.</source>
        <translation>Mehr als 106 kbit/s erfordert T=CL-Firmware und verkürzt die Reichweite.</translation>
    </message>
    <message>
        <source>Absence time</source>
        <translation>Abwesenheitszeit</translation>
    </message>
    <message>
        <source>Absence time (× 100 ms)</source>
        <translation>Abwesenheitszeit (× 100 ms)</translation>
    </message>
    <message>
        <source>Absolute URI</source>
        <translation>Absoluter URI</translation>
    </message>
    <message>
        <source>accelerated (A1)</source>
        <translation>beschleunigt (A1)</translation>
    </message>
    <message>
        <source>Accept the risks that the first tag shows.</source>
        <translation>Die Risiken annehmen, die der erste Transponder zeigt.</translation>
    </message>
    <message>
        <source>Access bits of sector {n}</source>
        <translation>Zugriffsbits von Sektor {n}</translation>
    </message>
    <message>
        <source>Access bits of this sector…</source>
        <translation>Zugriffsbits dieses Sektors…</translation>
    </message>
    <message>
        <source>Access bytes: {bytes}.</source>
        <translation>Zugriffsbytes: {bytes}.</translation>
    </message>
    <message>
        <source>access control</source>
        <translation>Zutrittskontrolle</translation>
    </message>
    <message>
        <source>Acknowledge</source>
        <translation>Bestätigung</translation>
    </message>
    <message>
        <source>Activate an ISO 14443 B card</source>
        <translation>ISO-14443-B-Karte aktivieren</translation>
    </message>
    <message>
        <source>Activate {uid}</source>
        <translation>{uid} aktivieren</translation>
    </message>
    <message>
        <source>active</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>active: {inputs}</source>
        <translation>aktiv: {inputs}</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add a key list</source>
        <translation>Schlüsselliste hinzufügen</translation>
    </message>
    <message>
        <source>Add a key list…</source>
        <translation>Liste hinzufügen…</translation>
    </message>
    <message>
        <source>Add a key…</source>
        <translation>Schlüssel hinzufügen…</translation>
    </message>
    <message>
        <source>Add a record</source>
        <translation>Eintrag hinzufügen</translation>
    </message>
    <message>
        <source>Add a table of application IDs</source>
        <translation>Tabelle von Anwendungs-IDs hinzufügen</translation>
    </message>
    <message>
        <source>Add a table…</source>
        <translation>Tabelle hinzufügen…</translation>
    </message>
    <message>
        <source>Add each tag&apos;s number to this file, for a door system.</source>
        <translation>Die Nummer jedes Transponders an diese Datei anhängen, für eine Zutrittskontrolle.</translation>
    </message>
    <message>
        <source>Add it as another reader</source>
        <translation>Als weiteren Leser hinzufügen</translation>
    </message>
    <message>
        <source>Add its key to your keys.</source>
        <translation>Fügen Sie seinen Schlüssel zu Ihren Schlüsseln hinzu.</translation>
    </message>
    <message>
        <source>Add Proxmark3&apos;s tables of application IDs, to name more systems.</source>
        <translation>Proxmark3-Tabellen von Anwendungs-IDs hinzufügen, um mehr Systeme zu benennen.</translation>
    </message>
    <message>
        <source>Add the key to your keys.</source>
        <translation>Fügen Sie den Schlüssel zu Ihren Schlüsseln hinzu.</translation>
    </message>
    <message>
        <source>Add the key…</source>
        <translation>Schlüssel hinzufügen…</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>Address already in use</source>
        <translation>Adresse bereits belegt</translation>
    </message>
    <message>
        <source>Address and scan mode change only at a reset.</source>
        <translation>Adresse und Scan-Modus ändern sich erst bei einem Reset.</translation>
    </message>
    <message>
        <source>Address of the counter</source>
        <translation>Adresse des Zählers</translation>
    </message>
    <message>
        <source>address {n}</source>
        <translation>Adresse {n}</translation>
    </message>
    <message>
        <source>Address {n} has not answered since {time}.</source>
        <translation>Adresse {n} antwortet seit {time} nicht.</translation>
    </message>
    <message>
        <source>Address {n}: {problem}</source>
        <translation>Adresse {n}: {problem}</translation>
    </message>
    <message>
        <source>Addresses and values</source>
        <translation>Adressen und Werte</translation>
    </message>
    <message>
        <source>Addresses ISO 14443 B cards</source>
        <translation>Adressiert ISO-14443-B-Karten</translation>
    </message>
    <message>
        <source>Addresses Jewel tags</source>
        <translation>Adressiert Jewel-Transponder</translation>
    </message>
    <message>
        <source>Adds four bytes to its version answer.</source>
        <translation>Hängt vier Bytes an seine Versionsantwort an.</translation>
    </message>
    <message>
        <source>Adds these to the inventory of ISO 14443 A cards.</source>
        <translation>Ergänzt diese Angaben im Inventory von ISO-14443-A-Karten.</translation>
    </message>
    <message>
        <source>Adjust antenna</source>
        <translation>Antenne abgleichen</translation>
    </message>
    <message>
        <source>advanced frames</source>
        <translation>erweiterte Telegramme</translation>
    </message>
    <message>
        <source>AFI and DSFID</source>
        <translation>AFI und DSFID</translation>
    </message>
    <message>
        <source>AFI and DSFID…</source>
        <translation>AFI und DSFID…</translation>
    </message>
    <message>
        <source>AFI as it is</source>
        <translation>AFI belassen</translation>
    </message>
    <message>
        <source>After that, each reader that you plug in is written without a review.</source>
        <translation>Danach wird jeder Leser, den Sie anschließen, ohne Durchsicht beschrieben.</translation>
    </message>
    <message>
        <source>After the data</source>
        <translation>Nach den Daten</translation>
    </message>
    <message>
        <source>after their check byte (XOR)</source>
        <translation>nach ihrem Prüfbyte (XOR)</translation>
    </message>
    <message>
        <source>After this the reader gives up on the tag and answers.</source>
        <translation>Danach gibt der Leser den Transponder auf und antwortet.</translation>
    </message>
    <message>
        <source>After this the same tag is read again.</source>
        <translation>Danach wird derselbe Transponder neu gelesen.</translation>
    </message>
    <message>
        <source>After {n} wrong passwords the protected pages are permanently locked.</source>
        <translation>Nach {n} falschen Passwörtern sind die geschützten Seiten dauerhaft gesperrt.</translation>
    </message>
    <message>
        <source>After “pcsc:”, give a part of the name that fits only one.</source>
        <translation>Geben Sie nach „pcsc:“ einen Teil des Namens an, der nur zu einem passt.</translation>
    </message>
    <message>
        <source>Afterwards:</source>
        <translation>Danach:</translation>
    </message>
    <message>
        <source>again and again</source>
        <translation>der Zyklus abläuft</translation>
    </message>
    <message>
        <source>Air result</source>
        <translation>Funkergebnis</translation>
    </message>
    <message>
        <source>All blocks</source>
        <translation>Alle Blöcke</translation>
    </message>
    <message>
        <source>all cards</source>
        <translation>alle Karten</translation>
    </message>
    <message>
        <source>All ports are handled at the same time.</source>
        <translation>Alle Ports werden gleichzeitig bearbeitet.</translation>
    </message>
    <message>
        <source>All settings in the reader are lost, and it may return to 19200 baud.</source>
        <translation>Alle Einstellungen im Leser gehen verloren, und er kann auf 19200 Baud zurückfallen.</translation>
    </message>
    <message>
        <source>all {count} bytes in order</source>
        <translation>alle {count} Bytes vorwärts</translation>
    </message>
    <message>
        <source>all {count} bytes reversed</source>
        <translation>alle {count} Bytes rückwärts</translation>
    </message>
    <message>
        <source>All {n} doors opened with the badge</source>
        <translation>Alle {n} Türen haben mit dem Ausweis geöffnet</translation>
    </message>
    <message>
        <source>Allow a change that may be permanent.</source>
        <translation>Eine möglicherweise dauerhafte Änderung erlauben.</translation>
    </message>
    <message>
        <source>Allowed: {hint}.</source>
        <translation>Zulässig: {hint}.</translation>
    </message>
    <message>
        <source>Also add a row to this file for each tag.</source>
        <translation>Außerdem für jeden Transponder eine Zeile an diese Datei anhängen.</translation>
    </message>
    <message>
        <source>Also add each event to this timeline file.</source>
        <translation>Jedes Ereignis auch an diese Verlaufsdatei anhängen.</translation>
    </message>
    <message>
        <source>Also in what you copy and save.</source>
        <translation>Auch in dem, was Sie kopieren und speichern.</translation>
    </message>
    <message>
        <source>Also save the tag, with its keys, as a dump.</source>
        <translation>Den Transponder samt Schlüsseln auch als Dump speichern.</translation>
    </message>
    <message>
        <source>Also say whether this reader can send it.</source>
        <translation>Auch angeben, ob dieser Leser sie senden kann.</translation>
    </message>
    <message>
        <source>Also step through outputs and inputs</source>
        <translation>Auch Aus- und Eingänge durchgehen</translation>
    </message>
    <message>
        <source>Also take tags that hold data.</source>
        <translation>Auch Transponder nehmen, die Daten enthalten.</translation>
    </message>
    <message>
        <source>Also take the reserved bits of {blocks}</source>
        <translation>Auch die reservierten Bits von {blocks} übernehmen</translation>
    </message>
    <message>
        <source>Also take: {settings}</source>
        <translation>Auch übernehmen: {settings}</translation>
    </message>
    <message>
        <source>Also use it for further badges, until Tagbench is closed</source>
        <translation>Auch für weitere Ausweise verwenden, bis Tagbench beendet wird</translation>
    </message>
    <message>
        <source>always off</source>
        <translation>immer aus</translation>
    </message>
    <message>
        <source>always on (most adapters)</source>
        <translation>immer an (die meisten Adapter)</translation>
    </message>
    <message>
        <source>Amount</source>
        <translation>Betrag</translation>
    </message>
    <message>
        <source>Amplification</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>An answer was damaged.</source>
        <translation>Eine Antwort war beschädigt.</translation>
    </message>
    <message>
        <source>An APDU has at least four bytes: class, instruction, P1 and P2.</source>
        <translation>Eine APDU hat mindestens vier Bytes: Klasse, Instruktion, P1 und P2.</translation>
    </message>
    <message>
        <source>An APDU of class FF goes to the reader, not to the card.</source>
        <translation>Eine APDU der Klasse FF geht an den Leser, nicht an die Karte.</translation>
    </message>
    <message>
        <source>An application ID has six hex digits.</source>
        <translation>Eine Anwendungs-ID hat sechs Hex-Ziffern.</translation>
    </message>
    <message>
        <source>An application key has 8, 16 or 24 bytes, not {count}.</source>
        <translation>Ein Anwendungsschlüssel hat 8, 16 oder 24 Bytes, nicht {count}.</translation>
    </message>
    <message>
        <source>An application key is written in pairs of hex digits.</source>
        <translation>Ein Anwendungsschlüssel besteht aus Paaren von Hex-Ziffern.</translation>
    </message>
    <message>
        <source>An empty tag</source>
        <translation>Ein leerer Transponder</translation>
    </message>
    <message>
        <source>an entry is missing or wrong</source>
        <translation>ein Eintrag fehlt oder ist falsch</translation>
    </message>
    <message>
        <source>an entry is missing or wrong ({detail})</source>
        <translation>ein Eintrag fehlt oder ist falsch ({detail})</translation>
    </message>
    <message>
        <source>An extension block of the library data is damaged or truncated.</source>
        <translation>Ein Erweiterungsblock der Bibliotheksdaten ist beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>An ICODE tag is in privacy mode.</source>
        <translation>Ein ICODE-Transponder ist im Privacy-Modus.</translation>
    </message>
    <message>
        <source>An inventory cannot both fetch the rest and wait for a tag.</source>
        <translation>Ein Inventory kann nicht zugleich den Rest abholen und auf einen Transponder warten.</translation>
    </message>
    <message>
        <source>An ISIL is a prefix, a hyphen and up to 11 characters, such as DK-710100.</source>
        <translation>Ein ISIL besteht aus Präfix, Bindestrich und bis zu 11 Zeichen, z. B. DK-710100.</translation>
    </message>
    <message>
        <source>An ISIL, such as DK-710100</source>
        <translation>Ein ISIL, z. B. DK-710100</translation>
    </message>
    <message>
        <source>An item ID has at most {n} bytes.</source>
        <translation>Eine Mediennummer hat höchstens {n} Bytes.</translation>
    </message>
    <message>
        <source>an NDEF message</source>
        <translation>NDEF-Nachricht</translation>
    </message>
    <message>
        <source>an NDEF message in hex</source>
        <translation>NDEF-Nachricht in Hex</translation>
    </message>
    <message>
        <source>An unexpected error stopped this operation.</source>
        <translation>Der Vorgang wurde durch einen unerwarteten Fehler abgebrochen.</translation>
    </message>
    <message>
        <source>an XML export of NXP TagInfo</source>
        <translation>XML-Export von NXP TagInfo</translation>
    </message>
    <message>
        <source>and {count} more</source>
        <translation>und {count} weitere</translation>
    </message>
    <message>
        <source>Android app</source>
        <translation>Android-App</translation>
    </message>
    <message>
        <source>Another instance of Tagbench has temporarily paused or changed this reader. Do not save its settings until that one has finished.</source>
        <translation>Eine andere Tagbench-Instanz hat diesen Leser vorübergehend angehalten oder geändert. Speichern Sie seine Einstellungen erst, wenn sie fertig ist.</translation>
    </message>
    <message>
        <source>Another port</source>
        <translation>Anderer Port</translation>
    </message>
    <message>
        <source>Another port, or host:port</source>
        <translation>Weiterer Port oder host:port</translation>
    </message>
    <message>
        <source>Another program holds each new card for a moment, as Windows does.</source>
        <translation>Ein anderes Programm belegt jede neue Karte kurz, wie es Windows tut.</translation>
    </message>
    <message>
        <source>Another program holds the card.</source>
        <translation>Ein anderes Programm belegt die Karte.</translation>
    </message>
    <message>
        <source>Another reader answers now.</source>
        <translation>Jetzt antwortet ein anderer Leser.</translation>
    </message>
    <message>
        <source>Another reader answers on {port} now.</source>
        <translation>An {port} antwortet jetzt ein anderer Leser.</translation>
    </message>
    <message>
        <source>Another reader on this bus has the address {n}.</source>
        <translation>Ein anderer Leser an diesem Bus hat die Adresse {n}.</translation>
    </message>
    <message>
        <source>Another system may have truncated or reversed the UID. To set a reader up, give the UID in hex, as Tagbench shows it.</source>
        <translation>Ein anderes System kann die UID gekürzt oder umgekehrt haben. Geben Sie zum Einrichten eines Lesers die UID hexadezimal an, wie Tagbench sie zeigt.</translation>
    </message>
    <message>
        <source>Another tag</source>
        <translation>Anderer Transponder</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>Answer as slowly as a real line and tag would.</source>
        <translation>So langsam antworten wie eine echte Leitung mit Transponder.</translation>
    </message>
    <message>
        <source>Answer delay (× 590 ns)</source>
        <translation>Antwortverzögerung (× 590 ns)</translation>
    </message>
    <message>
        <source>answer frames</source>
        <translation>Antworttelegramme</translation>
    </message>
    <message>
        <source>Answer to {code}</source>
        <translation>Antwort auf {code}</translation>
    </message>
    <message>
        <source>Answers</source>
        <translation>Antworten</translation>
    </message>
    <message>
        <source>Answers 61 n, and the chip&apos;s answer must be fetched.</source>
        <translation>Antwortet 61 n, und die Antwort des Chips muss abgeholt werden.</translation>
    </message>
    <message>
        <source>Answers a read of many blocks with the first 32 bytes.</source>
        <translation>Beantwortet das Lesen vieler Blöcke mit den ersten 32 Bytes.</translation>
    </message>
    <message>
        <source>Answers an ISO 15693 write with that command&apos;s own code.</source>
        <translation>Beantwortet ein Schreiben nach ISO 15693 mit dem Code dieses Befehls.</translation>
    </message>
    <message>
        <source>Answers each search for ISO 14443 B cards with two bytes.</source>
        <translation>Beantwortet jede Suche nach Karten nach ISO 14443 B mit zwei Bytes.</translation>
    </message>
    <message>
        <source>Answers every read of a tag&apos;s memory with a status that the manual does not list.</source>
        <translation>Beantwortet jedes Lesen des Transponderspeichers mit einem Status, den das Handbuch nicht nennt.</translation>
    </message>
    <message>
        <source>Answers every read of a tag&apos;s memory, and of CFG4, with a status that no manual lists.</source>
        <translation>Beantwortet jedes Lesen eines Transponderspeichers und von CFG4 mit einem Status, den kein Handbuch nennt.</translation>
    </message>
    <message>
        <source>Answers from bus address 255.</source>
        <translation>Antwortet von Busadresse 255.</translation>
    </message>
    <message>
        <source>Answers from this reader get lost or damaged.</source>
        <translation>Antworten dieses Lesers gehen verloren oder kommen beschädigt an.</translation>
    </message>
    <message>
        <source>Answers optional commands with too few bytes.</source>
        <translation>Beantwortet optionale Befehle mit zu wenigen Bytes.</translation>
    </message>
    <message>
        <source>Answers optional queries with one byte.</source>
        <translation>Beantwortet optionale Abfragen mit einem Byte.</translation>
    </message>
    <message>
        <source>Answers with an error code whenever no tag answers, even to a halt.</source>
        <translation>Antwortet mit einem Fehlercode, wenn kein Transponder antwortet, selbst auf ein Halt.</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>Antenne</translation>
    </message>
    <message>
        <source>antenna 1</source>
        <translation>Antenne 1</translation>
    </message>
    <message>
        <source>antenna 2</source>
        <translation>Antenne 2</translation>
    </message>
    <message>
        <source>Antenna value</source>
        <translation>Antennenwert</translation>
    </message>
    <message>
        <source>Antenna {n}</source>
        <translation>Antenne {n}</translation>
    </message>
    <message>
        <source>Anti-theft bit (EAS)…</source>
        <translation>Diebstahlschutz (EAS)…</translation>
    </message>
    <message>
        <source>Anticollision</source>
        <translation>Antikollision</translation>
    </message>
    <message>
        <source>Anticollision, next part</source>
        <translation>Antikollision, nächster Teil</translation>
    </message>
    <message>
        <source>any number</source>
        <translation>beliebig viele</translation>
    </message>
    <message>
        <source>any reader</source>
        <translation>jeder Leser</translation>
    </message>
    <message>
        <source>any tag in the field</source>
        <translation>beliebiger Transponder im Feld</translation>
    </message>
    <message>
        <source>anyone</source>
        <translation>jeder</translation>
    </message>
    <message>
        <source>APDU</source>
        <translation>APDU</translation>
    </message>
    <message>
        <source>APDU {apdu}</source>
        <translation>APDU {apdu}</translation>
    </message>
    <message>
        <source>APDUs</source>
        <translation>APDUs</translation>
    </message>
    <message>
        <source>Application</source>
        <translation>Anwendung</translation>
    </message>
    <message>
        <source>Application data</source>
        <translation>Anwendungsdaten</translation>
    </message>
    <message>
        <source>Application directory (MAD)</source>
        <translation>Anwendungsverzeichnis (MAD)</translation>
    </message>
    <message>
        <source>Application family</source>
        <translation>Anwendungsfamilie</translation>
    </message>
    <message>
        <source>Application family (AFI)</source>
        <translation>Anwendungsfamilie (AFI)</translation>
    </message>
    <message>
        <source>Application ID</source>
        <translation>Anwendungs-ID</translation>
    </message>
    <message>
        <source>Application IDs</source>
        <translation>Anwendungs-IDs</translation>
    </message>
    <message>
        <source>Application key</source>
        <translation>Anwendungsschlüssel</translation>
    </message>
    <message>
        <source>Application key…</source>
        <translation>Anwendungsschlüssel…</translation>
    </message>
    <message>
        <source>Application {aid}</source>
        <translation>Anwendung {aid}</translation>
    </message>
    <message>
        <source>Application {aid} is not on this card.</source>
        <translation>Die Anwendung {aid} ist nicht auf dieser Karte.</translation>
    </message>
    <message>
        <source>Applications</source>
        <translation>Anwendungen</translation>
    </message>
    <message>
        <source>Applications and files</source>
        <translation>Anwendungen und Dateien</translation>
    </message>
    <message>
        <source>Applications: {aids}</source>
        <translation>Anwendungen: {aids}</translation>
    </message>
    <message>
        <source>Applies only where that signal is set to flash.</source>
        <translation>Gilt nur, wo dieses Signal auf Blinken steht.</translation>
    </message>
    <message>
        <source>Applies to unknown chips.</source>
        <translation>Gilt für unbekannte Chips.</translation>
    </message>
    <message>
        <source>Apply a profile and store it. The reader keeps its own address and line settings.</source>
        <translation>Ein Profil anwenden und speichern. Der Leser behält seine Adresse und seine Schnittstellenparameter.</translation>
    </message>
    <message>
        <source>Apply the settings</source>
        <translation>Einstellungen anwenden</translation>
    </message>
    <message>
        <source>Apply until restart</source>
        <translation>Bis Neustart anwenden</translation>
    </message>
    <message>
        <source>Are overwritten</source>
        <translation>Werden überschrieben</translation>
    </message>
    <message>
        <source>Are refused</source>
        <translation>Werden abgewiesen</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Argumente</translation>
    </message>
    <message>
        <source>As a keyboard alone, the reader would be out of PC/SC&apos;s reach.</source>
        <translation>Als reine Tastatur wäre der Leser über PC/SC nicht mehr erreichbar.</translation>
    </message>
    <message>
        <source>As a keyboard, the reader types each tag&apos;s UID into the active window.</source>
        <translation>Als Tastatur tippt der Leser die UID jedes Transponders in das aktive Fenster.</translation>
    </message>
    <message>
        <source>as a Wiegand frame with its parity bits, in decimal</source>
        <translation>als Wiegand-Telegramm samt Paritätsbits, dezimal</translation>
    </message>
    <message>
        <source>as a Wiegand frame with its parity bits, in hexadecimal</source>
        <translation>als Wiegand-Telegramm samt Paritätsbits, hexadezimal</translation>
    </message>
    <message>
        <source>as bits</source>
        <translation>als Bits</translation>
    </message>
    <message>
        <source>as decimal</source>
        <translation>dezimal</translation>
    </message>
    <message>
        <source>as decimal digits in BCD, read as one binary number</source>
        <translation>als Dezimalziffern in BCD, als eine Binärzahl gelesen</translation>
    </message>
    <message>
        <source>as facility and card</source>
        <translation>als Facility-Code und Kartennummer</translation>
    </message>
    <message>
        <source>as facility and five digits of card, in one number</source>
        <translation>als Facility-Code und fünfstellige Kartennummer in einer Zahl</translation>
    </message>
    <message>
        <source>as hexadecimal</source>
        <translation>hexadezimal</translation>
    </message>
    <message>
        <source>as hexadecimal without each byte&apos;s leading zero</source>
        <translation>hexadezimal ohne die führende Null jedes Bytes</translation>
    </message>
    <message>
        <source>as in the inventory</source>
        <translation>wie im Inventory</translation>
    </message>
    <message>
        <source>as on the tag</source>
        <translation>wie auf dem Transponder</translation>
    </message>
    <message>
        <source>as read</source>
        <translation>wie gelesen</translation>
    </message>
    <message>
        <source>As sent with {file}</source>
        <translation>Wie mit {file} gesendet</translation>
    </message>
    <message>
        <source>As text, each byte takes two characters.</source>
        <translation>Als Text belegt jedes Byte zwei Zeichen.</translation>
    </message>
    <message>
        <source>as the bits of a Wiegand frame</source>
        <translation>als Bits eines Wiegand-Telegramms</translation>
    </message>
    <message>
        <source>as the card asks</source>
        <translation>wie von der Karte verlangt</translation>
    </message>
    <message>
        <source>as the card number without the facility</source>
        <translation>als Kartennummer ohne Facility-Code</translation>
    </message>
    <message>
        <source>As this reader sends it</source>
        <translation>Wie dieser Leser sie sendet</translation>
    </message>
    <message>
        <source>ASCII, filled with spaces</source>
        <translation>ASCII, mit Leerzeichen gefüllt</translation>
    </message>
    <message>
        <source>ASCII, not filled</source>
        <translation>ASCII, nicht gefüllt</translation>
    </message>
    <message>
        <source>Ask an ISO 15693 tag</source>
        <translation>ISO-15693-Transponder abfragen</translation>
    </message>
    <message>
        <source>Ask for card info</source>
        <translation>Karteninfo anfordern</translation>
    </message>
    <message>
        <source>Ask the reader</source>
        <translation>Leser abfragen</translation>
    </message>
    <message>
        <source>Ask the reader: {fact}</source>
        <translation>Leser abfragen: {fact}</translation>
    </message>
    <message>
        <source>Ask the tag: {command}</source>
        <translation>Transponder abfragen: {command}</translation>
    </message>
    <message>
        <source>Ask what the reader is</source>
        <translation>Kenndaten des Lesers abfragen</translation>
    </message>
    <message>
        <source>Ask whoever set the reader up.</source>
        <translation>Fragen Sie die Person, die den Leser eingerichtet hat.</translation>
    </message>
    <message>
        <source>Asks for a login</source>
        <translation>Verlangt eine Anmeldung</translation>
    </message>
    <message>
        <source>At 100 % modulation, does not find the chips that need 10 %.</source>
        <translation>Findet bei 100 % Modulation die Chips nicht, die 10 % brauchen.</translation>
    </message>
    <message>
        <source>At first only requests were heard. A tap on one RS-232 wire hears only one direction.</source>
        <translation>Anfangs waren nur Anfragen zu hören. Ein Abgriff an einer RS-232-Ader hört nur eine Richtung.</translation>
    </message>
    <message>
        <source>At the end, save each row with its tag&apos;s UID.</source>
        <translation>Am Ende jede Zeile mit der UID ihres Transponders speichern.</translation>
    </message>
    <message>
        <source>At threshold 0 the reader mostly receives noise.</source>
        <translation>Bei Schwelle 0 empfängt der Leser vor allem Rauschen.</translation>
    </message>
    <message>
        <source>ATS {ats}, frames of up to {n} bytes</source>
        <translation>ATS {ats}, Rahmen bis {n} Bytes</translation>
    </message>
    <message>
        <source>Authenticate</source>
        <translation>Authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate block {block} with key A</source>
        <translation>Block {block} mit Schlüssel A authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate block {block} with key B</source>
        <translation>Block {block} mit Schlüssel B authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate block {block} with {key_type}, slot {slot}</source>
        <translation>Block {block} authentifizieren mit {key_type}, Platz {slot}</translation>
    </message>
    <message>
        <source>Authenticate block {n} with {key_type}</source>
        <translation>Block {n} mit {key_type} authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate MIFARE</source>
        <translation>MIFARE authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate my-d</source>
        <translation>my-d authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate with key {key}</source>
        <translation>Mit Schlüssel {key} authentifizieren</translation>
    </message>
    <message>
        <source>Authenticate with key {key} (3DES)</source>
        <translation>Mit Schlüssel {key} authentifizieren (3DES)</translation>
    </message>
    <message>
        <source>Authenticate with key {key} (AES)</source>
        <translation>Mit Schlüssel {key} authentifizieren (AES)</translation>
    </message>
    <message>
        <source>Authenticate with key {key} (AES, EV2)</source>
        <translation>Mit Schlüssel {key} authentifizieren (AES, EV2)</translation>
    </message>
    <message>
        <source>Authenticate with key {key} (DES)</source>
        <translation>Mit Schlüssel {key} authentifizieren (DES)</translation>
    </message>
    <message>
        <source>authenticated</source>
        <translation>authentifiziert</translation>
    </message>
    <message>
        <source>authentication is needed</source>
        <translation>Authentifizierung nötig</translation>
    </message>
    <message>
        <source>authentication is needed, or has failed</source>
        <translation>Authentifizierung nötig oder fehlgeschlagen</translation>
    </message>
    <message>
        <source>Authentication, second step</source>
        <translation>Authentifizierung, zweiter Schritt</translation>
    </message>
    <message>
        <source>Auto polling</source>
        <translation>Auto-Polling</translation>
    </message>
    <message>
        <source>Auto polling before the first search</source>
        <translation>Auto-Polling vor der ersten Suche</translation>
    </message>
    <message>
        <source>Auto polling reports a tag only when it arrives.</source>
        <translation>Auto-Polling meldet einen Transponder nur beim Auflegen.</translation>
    </message>
    <message>
        <source>Auto polling sends</source>
        <translation>Auto-Polling sendet</translation>
    </message>
    <message>
        <source>Auto polling sends frames that do not name the protocol.</source>
        <translation>Auto-Polling sendet Telegramme, die das Protokoll nicht nennen.</translation>
    </message>
    <message>
        <source>Auto polling sends the UID as a line of text.</source>
        <translation>Auto-Polling sendet die UID als Textzeile.</translation>
    </message>
    <message>
        <source>Auto polling sends the UID&apos;s bytes without a frame.</source>
        <translation>Auto-Polling sendet die Bytes der UID ohne Telegramm.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Back after {time}.</source>
        <translation>Nach {time} wieder da.</translation>
    </message>
    <message>
        <source>Back up now</source>
        <translation>Jetzt sichern</translation>
    </message>
    <message>
        <source>Backspace</source>
        <translation>Rückschritt</translation>
    </message>
    <message>
        <source>Backup: {file}</source>
        <translation>Sicherung: {file}</translation>
    </message>
    <message>
        <source>Backups are kept in {folder}.</source>
        <translation>Sicherungen liegen in {folder}.</translation>
    </message>
    <message>
        <source>Bad checksum</source>
        <translation>Falsche Prüfsumme</translation>
    </message>
    <message>
        <source>badge card UID NDEF key password dump compare list URL link CSV export erase lock library</source>
        <translation>Ausweis Karte UID NDEF Schlüssel Passwort Dump vergleichen Liste URL Link Text CSV Export löschen sperren Bibliothek</translation>
    </message>
    <message>
        <source>badge door verdict timeline monitor outage backup</source>
        <translation>Ausweis Tür Ergebnis Verlauf beobachten Ausfall Sicherung</translation>
    </message>
    <message>
        <source>Badge {uid}, heard at {time}.</source>
        <translation>Ausweis {uid}, empfangen um {time}.</translation>
    </message>
    <message>
        <source>Badge {uid}, judged at {time}.</source>
        <translation>Ausweis {uid}, beurteilt um {time}.</translation>
    </message>
    <message>
        <source>Badge {uid}, {time}.</source>
        <translation>Ausweis {uid}, {time}.</translation>
    </message>
    <message>
        <source>Barcode</source>
        <translation>Barcode</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>Baud rate</source>
        <translation>Baudrate</translation>
    </message>
    <message>
        <source>Baud rate and parity take effect only when they are stored.</source>
        <translation>Baudrate und Parität wirken erst, wenn sie gespeichert sind.</translation>
    </message>
    <message>
        <source>Beep</source>
        <translation>Signalton</translation>
    </message>
    <message>
        <source>Beep at power-up</source>
        <translation>Signalton beim Einschalten</translation>
    </message>
    <message>
        <source>Beep on a tag</source>
        <translation>Ton bei Transponder</translation>
    </message>
    <message>
        <source>Beep when a tag arrives</source>
        <translation>Signalton beim Auflegen</translation>
    </message>
    <message>
        <source>Beep when a tag leaves</source>
        <translation>Signalton beim Abnehmen</translation>
    </message>
    <message>
        <source>Before a change</source>
        <translation>Vor einer Änderung</translation>
    </message>
    <message>
        <source>Before a change, not stored</source>
        <translation>Vor einer Änderung, nicht gespeichert</translation>
    </message>
    <message>
        <source>Before the data</source>
        <translation>Vor den Daten</translation>
    </message>
    <message>
        <source>Begin a payment</source>
        <translation>Zahlung beginnen</translation>
    </message>
    <message>
        <source>Begin at step 1, or add a reader that you have set up by hand.</source>
        <translation>Beginnen Sie mit Schritt 1 oder fügen Sie einen von Hand eingerichteten Leser hinzu.</translation>
    </message>
    <message>
        <source>Begin with the application ID in six hex digits and the key number: F51230:1:…</source>
        <translation>Beginnen Sie mit der Anwendungs-ID in sechs Hex-Ziffern und der Schlüsselnummer: F51230:1:…</translation>
    </message>
    <message>
        <source>being acquired</source>
        <translation>in der Erwerbung</translation>
    </message>
    <message>
        <source>Belgian</source>
        <translation>Belgisch</translation>
    </message>
    <message>
        <source>Between blocks</source>
        <translation>Zwischen Blöcken</translation>
    </message>
    <message>
        <source>between {n} and {m} bytes</source>
        <translation>zwischen {n} und {m} Bytes</translation>
    </message>
    <message>
        <source>Beyond the card&apos;s memory</source>
        <translation>Jenseits des Speichers der Karte</translation>
    </message>
    <message>
        <source>beyond the end of the file, or the limit of its value</source>
        <translation>hinter dem Ende der Datei oder außerhalb der Grenzen ihres Werts</translation>
    </message>
    <message>
        <source>binary</source>
        <translation>binär</translation>
    </message>
    <message>
        <source>Bit rate from the card</source>
        <translation>Bitrate von der Karte</translation>
    </message>
    <message>
        <source>Bit rate to the card</source>
        <translation>Bitrate zur Karte</translation>
    </message>
    <message>
        <source>Bit rates</source>
        <translation>Bitraten</translation>
    </message>
    <message>
        <source>bit-oriented frame</source>
        <translation>bitorientierter Rahmen</translation>
    </message>
    <message>
        <source>bits mirrored</source>
        <translation>Bits gespiegelt</translation>
    </message>
    <message>
        <source>Bits that are set in block {number} can never be cleared.</source>
        <translation>In Block {number} gesetzte Bits lassen sich nie wieder löschen.</translation>
    </message>
    <message>
        <source>bits {bits}</source>
        <translation>Bits {bits}</translation>
    </message>
    <message>
        <source>Blacklist the modules pn533_usb, pn533 and nfc in /etc/modprobe.d, run “sudo modprobe -r pn533_usb pn533 nfc”, and plug the reader in again.</source>
        <translation>Sperren Sie die Module pn533_usb, pn533 und nfc in /etc/modprobe.d (blacklist), führen Sie „sudo modprobe -r pn533_usb pn533 nfc“ aus und stecken Sie den Leser neu ein.</translation>
    </message>
    <message>
        <source>Blank</source>
        <translation>Leer</translation>
    </message>
    <message>
        <source>Blank as far as it was read</source>
        <translation>Leer, soweit gelesen</translation>
    </message>
    <message>
        <source>Blink green</source>
        <translation>Grün blinken</translation>
    </message>
    <message>
        <source>Blink red</source>
        <translation>Rot blinken</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Block 0 does not begin with the tag&apos;s UID.</source>
        <translation>Block 0 beginnt nicht mit der UID des Transponders.</translation>
    </message>
    <message>
        <source>Block 0 holds the UID. A card that accepts a wrong UID may never answer again.</source>
        <translation>Block 0 enthält die UID. Eine Karte, die eine falsche UID annimmt, antwortet vielleicht nie wieder.</translation>
    </message>
    <message>
        <source>Block size</source>
        <translation>Blockgröße</translation>
    </message>
    <message>
        <source>Block {blocks} can never be read again.</source>
        <translation>Block {blocks} kann nie wieder gelesen werden.</translation>
    </message>
    <message>
        <source>Block {blocks} can never be written again.</source>
        <translation>Block {blocks} kann nie wieder beschrieben werden.</translation>
    </message>
    <message>
        <source>Block {blocks} has unknown bytes, which are never written.</source>
        <translation>Block {blocks} enthält unbekannte Bytes; solche werden nie geschrieben.</translation>
    </message>
    <message>
        <source>Block {blocks} is locked.</source>
        <translation>Block {blocks} ist gesperrt.</translation>
    </message>
    <message>
        <source>Block {block}, byte {byte}</source>
        <translation>Block {block}, Byte {byte}</translation>
    </message>
    <message>
        <source>Block {number} holds keys, which the card hides.</source>
        <translation>Block {number} enthält Schlüssel, die die Karte verbirgt.</translation>
    </message>
    <message>
        <source>Block {number} is a sector trailer: writing a value there destroys the sector.</source>
        <translation>Block {number} ist ein Sektor-Trailer: Mit einem Wert darin ist der Sektor verloren.</translation>
    </message>
    <message>
        <source>Block {number} of the {chip} is a counter. A write counts up or presets it, and that may be permanent.</source>
        <translation>Block {number} des {chip} ist ein Zähler. Schreiben zählt ihn hoch oder setzt ihn, möglicherweise dauerhaft.</translation>
    </message>
    <message>
        <source>Block {number} of the {chip} is its password, and cannot be read back. If you lose it, what it protects stays locked.</source>
        <translation>Block {number} des {chip} ist sein Passwort und lässt sich nicht zurücklesen. Geht es verloren, bleibt der geschützte Bereich gesperrt.</translation>
    </message>
    <message>
        <source>Block {number} of the {chip} is outside its data area. It may hold locks, passwords or a counter, and a change may be permanent.</source>
        <translation>Block {number} dieses Chips ({chip}) liegt außerhalb des Datenbereichs. Er kann Sperren, Passwörter oder einen Zähler enthalten, und eine Änderung kann dauerhaft sein.</translation>
    </message>
    <message>
        <source>Block {number} of {uid} has not been read.</source>
        <translation>Block {number} von {uid} wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>Block {n}</source>
        <translation>Block {n}</translation>
    </message>
    <message>
        <source>Block {n} cannot be read because of radio errors, so nothing was changed.</source>
        <translation>Block {n} lässt sich wegen Funkfehlern nicht lesen, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Block {n} could not be read: no usable answer came over the reader&apos;s cable.</source>
        <translation>Block {n} konnte nicht gelesen werden: Über das Kabel des Lesers kam keine brauchbare Antwort.</translation>
    </message>
    <message>
        <source>Block {n} could not be read: the tag&apos;s answer was damaged on the air.</source>
        <translation>Block {n} konnte nicht gelesen werden: Die Antwort des Transponders wurde auf der Funkstrecke gestört.</translation>
    </message>
    <message>
        <source>Block {n} differs ({what}).</source>
        <translation>Block {n} weicht ab ({what}).</translation>
    </message>
    <message>
        <source>Block {n} has not been read.</source>
        <translation>Block {n} wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>Block {n} has one-time bits: once cleared, they cannot be set again.</source>
        <translation>Block {n} hat OTP-Bits: Einmal gelöscht, lassen sie sich nicht wieder setzen.</translation>
    </message>
    <message>
        <source>Block {n} holds {data}: verified.</source>
        <translation>Block {n} enthält {data}: geprüft.</translation>
    </message>
    <message>
        <source>Block {n} is a counter that only counts down.</source>
        <translation>Block {n} ist ein Zähler, der nur abwärts zählt.</translation>
    </message>
    <message>
        <source>Block {n} is damaged in the file.</source>
        <translation>Block {n} ist in der Datei beschädigt.</translation>
    </message>
    <message>
        <source>Block {n} is from an earlier read, and may have changed.</source>
        <translation>Block {n} stammt aus einem früheren Lesevorgang und kann sich geändert haben.</translation>
    </message>
    <message>
        <source>Block {n} is not a value block, or cannot be read.</source>
        <translation>Block {n} ist kein Wertblock oder nicht lesbar.</translation>
    </message>
    <message>
        <source>Block {n} is not in the file.</source>
        <translation>Block {n} fehlt in der Datei.</translation>
    </message>
    <message>
        <source>Block {n} is permanently locked.</source>
        <translation>Block {n} ist dauerhaft gesperrt.</translation>
    </message>
    <message>
        <source>Block {n} is verified: the tag confirmed the password.</source>
        <translation>Block {n} ist geprüft: Der Transponder hat das Passwort bestätigt.</translation>
    </message>
    <message>
        <source>Block {n} lies past the end of the largest MIFARE Classic, and was left out.</source>
        <translation>Block {n} liegt hinter dem Ende der größten MIFARE Classic und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Block {n} lies past the end of this chip.</source>
        <translation>Block {n} liegt hinter dem Ende dieses Chips.</translation>
    </message>
    <message>
        <source>Block {n} needs key {kind} for this, which is not known.</source>
        <translation>Block {n} braucht dafür Schlüssel {kind}, der nicht bekannt ist.</translation>
    </message>
    <message>
        <source>Block {n} reads back as {data}.</source>
        <translation>Block {n} wird als {data} zurückgelesen.</translation>
    </message>
    <message>
        <source>Block {n} was written; it cannot be read back.</source>
        <translation>Block {n} wurde geschrieben; er lässt sich nicht zurücklesen.</translation>
    </message>
    <message>
        <source>Block {n} written and read back.</source>
        <translation>Block {n} geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>Block, from PCB</source>
        <translation>Block, ab PCB</translation>
    </message>
    <message>
        <source>Blocks</source>
        <translation>Blöcke</translation>
    </message>
    <message>
        <source>Blocks are to be sent, but none is listed.</source>
        <translation>Es sollen Blöcke gesendet werden, aber keiner ist angegeben.</translation>
    </message>
    <message>
        <source>Blocks behind the read password</source>
        <translation>Blöcke mit Lesepasswort</translation>
    </message>
    <message>
        <source>Blocks behind the write password</source>
        <translation>Blöcke mit Schreibpasswort</translation>
    </message>
    <message>
        <source>Blocks protected by a key or password: {n}</source>
        <translation>Blöcke mit Schlüssel- oder Passwortschutz: {n}</translation>
    </message>
    <message>
        <source>Blocks that need a password for reading</source>
        <translation>Blöcke, die zum Lesen ein Passwort brauchen</translation>
    </message>
    <message>
        <source>Blocks that need a password for writing</source>
        <translation>Blöcke, die zum Schreiben ein Passwort brauchen</translation>
    </message>
    <message>
        <source>Blocks {blocks} are locked.</source>
        <translation>Die Blöcke {blocks} sind gesperrt.</translation>
    </message>
    <message>
        <source>Blocks {blocks} can never be read again.</source>
        <translation>Die Blöcke {blocks} können nie wieder gelesen werden.</translation>
    </message>
    <message>
        <source>Blocks {blocks} can never be written again.</source>
        <translation>Die Blöcke {blocks} können nie wieder beschrieben werden.</translation>
    </message>
    <message>
        <source>Blocks {blocks} have unknown bytes, which are never written.</source>
        <translation>Die Blöcke {blocks} enthalten unbekannte Bytes; solche werden nie geschrieben.</translation>
    </message>
    <message>
        <source>Blocks {n} are damaged in the file.</source>
        <translation>Die Blöcke {n} sind in der Datei beschädigt.</translation>
    </message>
    <message>
        <source>Blocks {n} are from an earlier read, and may have changed.</source>
        <translation>Die Blöcke {n} stammen aus einem früheren Lesevorgang und können sich geändert haben.</translation>
    </message>
    <message>
        <source>Blocks {n} are not in the file.</source>
        <translation>Die Blöcke {n} fehlen in der Datei.</translation>
    </message>
    <message>
        <source>Blocks {n} are permanently locked.</source>
        <translation>Die Blöcke {n} sind dauerhaft gesperrt.</translation>
    </message>
    <message>
        <source>Blocks {n} could not be read: no usable answers came over the reader&apos;s cable.</source>
        <translation>Die Blöcke {n} konnten nicht gelesen werden: Über das Kabel des Lesers kamen keine brauchbaren Antworten.</translation>
    </message>
    <message>
        <source>Blocks {n} could not be read: the tag&apos;s answers were damaged on the air.</source>
        <translation>Die Blöcke {n} konnten nicht gelesen werden: Die Antworten des Transponders wurden auf der Funkstrecke gestört.</translation>
    </message>
    <message>
        <source>Blocks {n} differ ({what}).</source>
        <translation>Die Blöcke {n} weichen ab ({what}).</translation>
    </message>
    <message>
        <source>Blocks {n} have not been read.</source>
        <translation>Die Blöcke {n} wurden nicht gelesen.</translation>
    </message>
    <message>
        <source>Blocks {n} lie past the end of the largest MIFARE Classic, and were left out.</source>
        <translation>Die Blöcke {n} liegen hinter dem Ende der größten MIFARE Classic und wurden ausgelassen.</translation>
    </message>
    <message>
        <source>Blocks {n} lie past the end of this chip.</source>
        <translation>Die Blöcke {n} liegen hinter dem Ende dieses Chips.</translation>
    </message>
    <message>
        <source>Blocks {n} written and read back.</source>
        <translation>Blöcke {n} geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>Blue LED</source>
        <translation>Blaue LED</translation>
    </message>
    <message>
        <source>Bluetooth device</source>
        <translation>Bluetooth-Gerät</translation>
    </message>
    <message>
        <source>Bold values differ from the factory settings.</source>
        <translation>Fett gedruckte Werte weichen von den Werkseinstellungen ab.</translation>
    </message>
    <message>
        <source>book</source>
        <translation>Buch</translation>
    </message>
    <message>
        <source>Borrowing library</source>
        <translation>Entleihende Bibliothek</translation>
    </message>
    <message>
        <source>Borrowing library (not an ISIL)</source>
        <translation>Entleihende Bibliothek (kein ISIL)</translation>
    </message>
    <message>
        <source>Both cards give the same output, so a door could not tell them apart.</source>
        <translation>Beide Karten ergeben dieselbe Ausgabe; eine Tür könnte sie nicht unterscheiden.</translation>
    </message>
    <message>
        <source>Branch</source>
        <translation>Zweigstelle</translation>
    </message>
    <message>
        <source>brltty, which drives braille displays, mistakes some USB adapters for one. Blind users need it, so do not remove it: copy its udev rules to /etc/udev/rules.d, and delete the line with this adapter&apos;s USB ID there.</source>
        <translation>brltty steuert Braillezeilen und hält manche USB-Adapter für eine. Blinde Menschen brauchen es, entfernen Sie es also nicht: Kopieren Sie seine udev-Regeln nach /etc/udev/rules.d und löschen Sie dort die Zeile mit der USB-ID dieses Adapters.</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>Bus address</source>
        <translation>Busadresse</translation>
    </message>
    <message>
        <source>Bus address.</source>
        <translation>Busadresse.</translation>
    </message>
    <message>
        <source>Bus addresses</source>
        <translation>Busadressen</translation>
    </message>
    <message>
        <source>busy</source>
        <translation>belegt</translation>
    </message>
    <message>
        <source>Buzzer</source>
        <translation>Summer</translation>
    </message>
    <message>
        <source>buzzer</source>
        <translation>Summer</translation>
    </message>
    <message>
        <source>Buzzer in the first phase</source>
        <translation>Summer in der ersten Phase</translation>
    </message>
    <message>
        <source>Buzzer in the second phase</source>
        <translation>Summer in der zweiten Phase</translation>
    </message>
    <message>
        <source>Buzzer rate</source>
        <translation>Takt des Summers</translation>
    </message>
    <message>
        <source>By default each reader gets its own number.</source>
        <translation>Ohne Angabe erhält jeder Leser eine eigene Nummer.</translation>
    </message>
    <message>
        <source>By default, the extension of --out decides.</source>
        <translation>Ohne Angabe entscheidet die Endung von --out.</translation>
    </message>
    <message>
        <source>Byte order</source>
        <translation>Bytereihenfolge</translation>
    </message>
    <message>
        <source>Byte order and leading zeros are not confirmed. Try it in a text editor.</source>
        <translation>Bytereihenfolge und führende Nullen sind nicht bestätigt. Probieren Sie es in einem Texteditor aus.</translation>
    </message>
    <message>
        <source>Byte order of ISO 15693 blocks</source>
        <translation>Bytereihenfolge der ISO-15693-Blöcke</translation>
    </message>
    <message>
        <source>Byte order of ISO 15693 UIDs</source>
        <translation>Bytereihenfolge der ISO-15693-UIDs</translation>
    </message>
    <message>
        <source>Byte order of MIFARE Classic blocks</source>
        <translation>Bytereihenfolge der MIFARE-Classic-Blöcke</translation>
    </message>
    <message>
        <source>Byte order of MIFARE keys</source>
        <translation>Bytereihenfolge der MIFARE-Schlüssel</translation>
    </message>
    <message>
        <source>Byte order of SRI blocks</source>
        <translation>Bytereihenfolge der SRI-Blöcke</translation>
    </message>
    <message>
        <source>Byte order of SRI UIDs</source>
        <translation>Bytereihenfolge der SRI-UIDs</translation>
    </message>
    <message>
        <source>Byte order of Ultralight and NTAG pages</source>
        <translation>Bytereihenfolge der Ultralight- und NTAG-Seiten</translation>
    </message>
    <message>
        <source>byte {byte}</source>
        <translation>Byte {byte}</translation>
    </message>
    <message>
        <source>byte {byte}, bit {bit}</source>
        <translation>Byte {byte}, Bit {bit}</translation>
    </message>
    <message>
        <source>byte {byte}, bits {high}–{low}</source>
        <translation>Byte {byte}, Bits {high}–{low}</translation>
    </message>
    <message>
        <source>Byte {place} of {block}</source>
        <translation>Byte {place} von {block}</translation>
    </message>
    <message>
        <source>Byte {place} of {block} cannot have this value.</source>
        <translation>Byte {place} von {block} kann diesen Wert nicht annehmen.</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Bytes 6 to 8 of a factory trailer are FF 07 80.</source>
        <translation>Die Bytes 6 bis 8 eines Trailers lauten ab Werk FF 07 80.</translation>
    </message>
    <message>
        <source>Bytes came that are no known reader&apos;s frames, and no text. Check whether A and B are swapped. Cards sent in binary cannot be told from noise.</source>
        <translation>Es kamen Bytes, die weder Telegramme eines bekannten Lesers noch Text sind. Prüfen Sie, ob A und B vertauscht sind. Binär gesendete Karten lassen sich nicht von Störungen unterscheiden.</translation>
    </message>
    <message>
        <source>Bytes for the tag</source>
        <translation>Bytes an den Transponder</translation>
    </message>
    <message>
        <source>bytes from a serial line with inverted levels</source>
        <translation>Bytes einer seriellen Leitung mit invertierten Pegeln</translation>
    </message>
    <message>
        <source>bytes in hex</source>
        <translation>Bytes in Hex</translation>
    </message>
    <message>
        <source>Bytes might be written in the wrong order, so nothing is written.</source>
        <translation>Bytes könnten in falscher Reihenfolge geschrieben werden, daher wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Bytes of {block}</source>
        <translation>Bytes von {block}</translation>
    </message>
    <message>
        <source>Bytes on the serial line, below 128. Bits on data/clock, where 0 is 256.</source>
        <translation>Seriell in Bytes, unter 128. Bei Daten/Takt in Bits; 0 bedeutet 256.</translation>
    </message>
    <message>
        <source>Bytes that are no frame: {n}.</source>
        <translation>Bytes, die kein Telegramm sind: {n}.</translation>
    </message>
    <message>
        <source>Bytes that belong to no frame with a valid checksum: {count} ({lines}).</source>
        <translation>Bytes, die zu keinem Telegramm mit gültiger Prüfsumme gehören: {count} ({lines}).</translation>
    </message>
    <message>
        <source>Bytes to read</source>
        <translation>Zu lesende Bytes</translation>
    </message>
    <message>
        <source>Bytes to skip, from the start of that block.</source>
        <translation>Zu überspringende Bytes ab dem Anfang dieses Blocks.</translation>
    </message>
    <message>
        <source>Bytes to use</source>
        <translation>Genutzte Bytes</translation>
    </message>
    <message>
        <source>bytes without a frame</source>
        <translation>Bytes ohne Telegramm</translation>
    </message>
    <message>
        <source>Bytes without a frame: {text}</source>
        <translation>Bytes ohne Telegramm: {text}</translation>
    </message>
    <message>
        <source>bytes {a} to {b} in order</source>
        <translation>Bytes {a} bis {b} vorwärts</translation>
    </message>
    <message>
        <source>bytes {a} to {b} reversed</source>
        <translation>Bytes {a} bis {b} rückwärts</translation>
    </message>
    <message>
        <source>bytes {first}–{last}</source>
        <translation>Bytes {first}–{last}</translation>
    </message>
    <message>
        <source>bytes {n} to {m}, with key {key}</source>
        <translation>Bytes {n} bis {m}, mit Schlüssel {key}</translation>
    </message>
    <message>
        <source>campus card</source>
        <translation>Campuskarte</translation>
    </message>
    <message>
        <source>can send it</source>
        <translation>kann sie senden</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Cancelled, but the tag may have been changed already.</source>
        <translation>Abgebrochen, aber der Transponder kann schon geändert sein.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>Cancelled. Read again to see what was written.</source>
        <translation>Abgebrochen. Lesen Sie neu, um zu sehen, was geschrieben wurde.</translation>
    </message>
    <message>
        <source>Cancelled. Written so far: block {n}.</source>
        <translation>Abgebrochen. Bisher geschrieben: Block {n}.</translation>
    </message>
    <message>
        <source>Cancelled. Written so far: blocks {n}.</source>
        <translation>Abgebrochen. Bisher geschrieben: Blöcke {n}.</translation>
    </message>
    <message>
        <source>Cannot be commissioned</source>
        <translation>Inbetriebnahme nicht möglich</translation>
    </message>
    <message>
        <source>cannot send it</source>
        <translation>kann sie nicht senden</translation>
    </message>
    <message>
        <source>Cannot switch its field, so halted cards stay halted.</source>
        <translation>Kann sein Feld nicht schalten; angehaltene Karten bleiben daher angehalten.</translation>
    </message>
    <message>
        <source>Capability container</source>
        <translation>Capability Container</translation>
    </message>
    <message>
        <source>Capture</source>
        <translation>Mitschnitt</translation>
    </message>
    <message>
        <source>car parking</source>
        <translation>Parken</translation>
    </message>
    <message>
        <source>card</source>
        <translation>Kartennummer</translation>
    </message>
    <message>
        <source>Card holder</source>
        <translation>Karteninhaber</translation>
    </message>
    <message>
        <source>Card ID</source>
        <translation>Karten-ID</translation>
    </message>
    <message>
        <source>Card info</source>
        <translation>Karteninfo</translation>
    </message>
    <message>
        <source>Card level</source>
        <translation>Kartenebene</translation>
    </message>
    <message>
        <source>Card number</source>
        <translation>Kartennummer</translation>
    </message>
    <message>
        <source>Card number ({form})</source>
        <translation>Kartennummer ({form})</translation>
    </message>
    <message>
        <source>Card numbers</source>
        <translation>Kartennummern</translation>
    </message>
    <message>
        <source>card numbers as text</source>
        <translation>Kartennummern als Text</translation>
    </message>
    <message>
        <source>Card output</source>
        <translation>Datenausgabe</translation>
    </message>
    <message>
        <source>Card output…</source>
        <translation>Datenausgabe…</translation>
    </message>
    <message>
        <source>Card start-up time</source>
        <translation>Anlaufzeit der Karte</translation>
    </message>
    <message>
        <source>Card {number}</source>
        <translation>Karte {number}</translation>
    </message>
    <message>
        <source>Card&apos;s answer</source>
        <translation>Antwort der Karte</translation>
    </message>
    <message>
        <source>Card&apos;s UID</source>
        <translation>UID der Karte</translation>
    </message>
    <message>
        <source>Cards</source>
        <translation>Karten</translation>
    </message>
    <message>
        <source>Cards seen: {n}.</source>
        <translation>Gesehene Karten: {n}.</translation>
    </message>
    <message>
        <source>cards that are not halted</source>
        <translation>nicht angehaltene Karten</translation>
    </message>
    <message>
        <source>CD or DVD</source>
        <translation>CD oder DVD</translation>
    </message>
    <message>
        <source>Change a MIFARE value</source>
        <translation>MIFARE-Wert ändern</translation>
    </message>
    <message>
        <source>Change a value block</source>
        <translation>Wertblock ändern</translation>
    </message>
    <message>
        <source>Change green</source>
        <translation>Grün ändern</translation>
    </message>
    <message>
        <source>Change key {key}</source>
        <translation>Schlüssel {key} ändern</translation>
    </message>
    <message>
        <source>change keys: {keys}; change access bits: {bits}; read key B: {b}</source>
        <translation>Schlüssel ändern: {keys}; Zugriffsbits ändern: {bits}; Schlüssel B lesen: {b}</translation>
    </message>
    <message>
        <source>Change output 1</source>
        <translation>Ausgang 1 ändern</translation>
    </message>
    <message>
        <source>Change output 2</source>
        <translation>Ausgang 2 ändern</translation>
    </message>
    <message>
        <source>Change output 3</source>
        <translation>Ausgang 3 ändern</translation>
    </message>
    <message>
        <source>Change red</source>
        <translation>Rot ändern</translation>
    </message>
    <message>
        <source>Change settings and store them.</source>
        <translation>Einstellungen ändern und speichern.</translation>
    </message>
    <message>
        <source>Change the buzzer</source>
        <translation>Summer ändern</translation>
    </message>
    <message>
        <source>Change the card&apos;s configuration</source>
        <translation>Konfiguration der Karte ändern</translation>
    </message>
    <message>
        <source>Change the green LED</source>
        <translation>Grüne LED ändern</translation>
    </message>
    <message>
        <source>Change the key settings</source>
        <translation>Schlüsseleinstellungen ändern</translation>
    </message>
    <message>
        <source>Change the PIN or password</source>
        <translation>PIN oder Passwort ändern</translation>
    </message>
    <message>
        <source>Change the red LED</source>
        <translation>Rote LED ändern</translation>
    </message>
    <message>
        <source>Change the relay</source>
        <translation>Relais ändern</translation>
    </message>
    <message>
        <source>Change the settings of file {file}</source>
        <translation>Einstellungen von Datei {file} ändern</translation>
    </message>
    <message>
        <source>Change the yellow LED</source>
        <translation>Gelbe LED ändern</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>Changed afterwards: {change}</source>
        <translation>Nachträglich geändert: {change}</translation>
    </message>
    <message>
        <source>Changes and checks</source>
        <translation>Änderungen und Prüfungen</translation>
    </message>
    <message>
        <source>Changes of settings are not seen: reading them needs a pause or a login.</source>
        <translation>Geänderte Einstellungen werden nicht bemerkt: Zum Lesen muss der Leser angehalten werden oder verlangt eine Anmeldung.</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Check again with a DESFire or another ISO 14443-4 card.</source>
        <translation>Prüfen Sie erneut mit einer DESFire oder einer anderen Karte nach ISO 14443-4.</translation>
    </message>
    <message>
        <source>Check again with a MIFARE Classic.</source>
        <translation>Prüfen Sie erneut mit einer MIFARE Classic.</translation>
    </message>
    <message>
        <source>Check again with a Topaz or Jewel tag.</source>
        <translation>Prüfen Sie erneut mit einem Topaz oder Jewel.</translation>
    </message>
    <message>
        <source>Check again with an ISO 14443 B card.</source>
        <translation>Prüfen Sie erneut mit einer Karte nach ISO 14443 B.</translation>
    </message>
    <message>
        <source>Check again with an ISO 15693 tag that holds NDEF or library data.</source>
        <translation>Prüfen Sie erneut mit einem Transponder nach ISO 15693, der NDEF- oder Bibliotheksdaten enthält.</translation>
    </message>
    <message>
        <source>Check again with an ISO 15693 tag.</source>
        <translation>Prüfen Sie erneut mit einem Transponder nach ISO 15693.</translation>
    </message>
    <message>
        <source>Check again with an ST SRI tag.</source>
        <translation>Prüfen Sie erneut mit einem ST-SRI-Transponder.</translation>
    </message>
    <message>
        <source>Check again with an Ultralight or NTAG.</source>
        <translation>Prüfen Sie erneut mit einem Ultralight oder NTAG.</translation>
    </message>
    <message>
        <source>Check against a list</source>
        <translation>Mit Liste abgleichen</translation>
    </message>
    <message>
        <source>Check against a list…</source>
        <translation>Mit Liste abgleichen…</translation>
    </message>
    <message>
        <source>Check its name, and that the adapter is plugged in.</source>
        <translation>Prüfen Sie den Namen und ob der Adapter eingesteckt ist.</translation>
    </message>
    <message>
        <source>Check its name.</source>
        <translation>Prüfen Sie den Namen.</translation>
    </message>
    <message>
        <source>Check its power, the cable, the baud rate and the bus address.</source>
        <translation>Prüfen Sie Stromversorgung, Kabel, Baudrate und Busadresse.</translation>
    </message>
    <message>
        <source>Check now</source>
        <translation>Jetzt prüfen</translation>
    </message>
    <message>
        <source>Check the address, the network, and that no other program is connected.</source>
        <translation>Prüfen Sie Adresse und Netzwerk und ob ein anderes Programm verbunden ist.</translation>
    </message>
    <message>
        <source>Check the antenna, its cable and tuning, and sources of noise nearby.</source>
        <translation>Prüfen Sie Antenne, Kabel und Abgleich sowie Störquellen in der Nähe.</translation>
    </message>
    <message>
        <source>Check the baud rate</source>
        <translation>Baudrate prüfen</translation>
    </message>
    <message>
        <source>Check the baud rate and parity; on RS-485, that A and B are not swapped.</source>
        <translation>Prüfen Sie Baudrate und Parität, bei RS-485 auch, ob A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>Check the cable and the reader&apos;s power, then connect again.</source>
        <translation>Prüfen Sie Kabel und Stromversorgung des Lesers und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>Check the cable, its shield and its length.</source>
        <translation>Prüfen Sie das Kabel, seinen Schirm und seine Länge.</translation>
    </message>
    <message>
        <source>Check the card&apos;s UID.</source>
        <translation>Prüfen Sie die UID der Karte.</translation>
    </message>
    <message>
        <source>Check the changes</source>
        <translation>Änderungen prüfen</translation>
    </message>
    <message>
        <source>Check the item first: a wrong CRC may mean that its data is damaged.</source>
        <translation>Prüfen Sie zuerst das Medium: Eine falsche CRC kann bedeuten, dass seine Daten beschädigt sind.</translation>
    </message>
    <message>
        <source>Check the key</source>
        <translation>Prüfen Sie den Schlüssel</translation>
    </message>
    <message>
        <source>Check the link, the reader, and the tag or badge on it. All is left as it was.</source>
        <translation>Prüft Verbindung, Leser und den aufliegenden Transponder oder Ausweis. Alles bleibt, wie es war.</translation>
    </message>
    <message>
        <source>Check the network and the reader&apos;s power, then connect again.</source>
        <translation>Prüfen Sie Netzwerk und Stromversorgung des Lesers und verbinden Sie neu.</translation>
    </message>
    <message>
        <source>Check the reader&apos;s power and the wiring behind the adapter.</source>
        <translation>Prüfen Sie die Stromversorgung des Lesers und die Verdrahtung hinter dem Adapter.</translation>
    </message>
    <message>
        <source>Check the reader&apos;s power, and that TX and RX, or A and B, are not swapped.</source>
        <translation>Prüfen Sie die Stromversorgung des Lesers und ob TX und RX bzw. A und B vertauscht sind.</translation>
    </message>
    <message>
        <source>Check the wiring.</source>
        <translation>Prüfen Sie die Verkabelung.</translation>
    </message>
    <message>
        <source>Checked at {time}.</source>
        <translation>Geprüft um {time}.</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>Prüfung läuft</translation>
    </message>
    <message>
        <source>Checking the rows</source>
        <translation>Zeilen werden geprüft</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
    <message>
        <source>Checks that failed: {count}</source>
        <translation>Fehlgeschlagene Prüfungen: {count}</translation>
    </message>
    <message>
        <source>Checksum</source>
        <translation>Prüfsumme</translation>
    </message>
    <message>
        <source>Chip</source>
        <translation>Chip</translation>
    </message>
    <message>
        <source>Chip ID</source>
        <translation>Chip-ID</translation>
    </message>
    <message>
        <source>Chip version</source>
        <translation>Chipversion</translation>
    </message>
    <message>
        <source>Choose a format, or match a card number.</source>
        <translation>Wählen Sie ein Format, oder gleichen Sie eine Kartennummer ab.</translation>
    </message>
    <message>
        <source>Choose a free one.</source>
        <translation>Wählen Sie eine freie.</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo wählen</translation>
    </message>
    <message>
        <source>Choose a logo…</source>
        <translation>Logo wählen…</translation>
    </message>
    <message>
        <source>Choose a PNG, JPEG or SVG file.</source>
        <translation>Wählen Sie eine PNG-, JPEG- oder SVG-Datei.</translation>
    </message>
    <message>
        <source>Choose a port.</source>
        <translation>Wählen Sie einen Port.</translation>
    </message>
    <message>
        <source>Choose a profile</source>
        <translation>Profil wählen</translation>
    </message>
    <message>
        <source>Choose a profile…</source>
        <translation>Profil wählen…</translation>
    </message>
    <message>
        <source>Choose a state of any reader of this model, and restore it onto this one.</source>
        <translation>Wählen Sie einen Stand eines beliebigen Lesers dieses Modells, und stellen Sie ihn auf diesem Leser wieder her.</translation>
    </message>
    <message>
        <source>Choose another folder, or make room on the disk.</source>
        <translation>Wählen Sie einen anderen Ordner, oder schaffen Sie Platz auf dem Datenträger.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>Choose another, or 0 for any free one.</source>
        <translation>Wählen Sie einen anderen, oder 0 für einen beliebigen freien.</translation>
    </message>
    <message>
        <source>Choose from: {names}.</source>
        <translation>Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>Choose one of the sector&apos;s data blocks.</source>
        <translation>Wählen Sie einen Datenblock des Sektors.</translation>
    </message>
    <message>
        <source>Choose one of these from Proxmark3&apos;s folder client/resources: {names}.</source>
        <translation>Wählen Sie eine dieser Dateien aus dem Proxmark3-Ordner client/resources: {names}.</translation>
    </message>
    <message>
        <source>Choose one of: {names}.</source>
        <translation>Zur Wahl stehen: {names}.</translation>
    </message>
    <message>
        <source>Choose other line settings, or another adapter.</source>
        <translation>Wählen Sie andere Schnittstellenparameter oder einen anderen Adapter.</translation>
    </message>
    <message>
        <source>Choose the answer</source>
        <translation>Antwort wählen</translation>
    </message>
    <message>
        <source>Choose which key may do what.</source>
        <translation>Wählen Sie, welcher Schlüssel was darf.</translation>
    </message>
    <message>
        <source>Choose with the arrow keys, and open with Enter.</source>
        <translation>Wählen Sie mit den Pfeiltasten, und öffnen Sie mit der Eingabetaste.</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Clear the records of file {file}</source>
        <translation>Datensätze von Datei {file} löschen</translation>
    </message>
    <message>
        <source>Click here, then scan it</source>
        <translation>Hier klicken, dann scannen</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Close anyway</source>
        <translation>Trotzdem schließen</translation>
    </message>
    <message>
        <source>Close it first, or press “Watch this door” on its Overview.</source>
        <translation>Schließen Sie ihn zuerst, oder drücken Sie in seiner Übersicht „Diese Tür beobachten“.</translation>
    </message>
    <message>
        <source>Close it there first.</source>
        <translation>Schließen Sie sie zuerst dort.</translation>
    </message>
    <message>
        <source>Close other programs that use smart cards, such as NFC tools, GnuPG or a browser with a card module.</source>
        <translation>Schließen Sie andere Programme, die Chipkarten nutzen, z. B. NFC-Werkzeuge, GnuPG oder einen Browser mit Kartenmodul.</translation>
    </message>
    <message>
        <source>Close that program, then try again.</source>
        <translation>Schließen Sie dieses Programm und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>Close the list</source>
        <translation>Liste schließen</translation>
    </message>
    <message>
        <source>Code {code}; manual section {section}.</source>
        <translation>Code {code}; Handbuch, Abschnitt {section}.</translation>
    </message>
    <message>
        <source>collision</source>
        <translation>Kollision</translation>
    </message>
    <message>
        <source>collision in slot {number}</source>
        <translation>Kollision in Zeitschlitz {number}</translation>
    </message>
    <message>
        <source>Collision level</source>
        <translation>Kollisionspegel</translation>
    </message>
    <message>
        <source>Collision threshold</source>
        <translation>Kollisionsschwelle</translation>
    </message>
    <message>
        <source>Column names</source>
        <translation>Spaltennamen</translation>
    </message>
    <message>
        <source>Comes after everything that is sent for one tag.</source>
        <translation>Folgt auf alles, was für einen Transponder gesendet wird.</translation>
    </message>
    <message>
        <source>Comes between address, UID and data.</source>
        <translation>Steht zwischen Adresse, UID und Daten.</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Befehl</translation>
    </message>
    <message>
        <source>command and data in hex</source>
        <translation>Befehl und Daten in Hex</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Befehle</translation>
    </message>
    <message>
        <source>Commands that it refuses or answers incompletely</source>
        <translation>Befehle, die er ablehnt oder zu kurz beantwortet</translation>
    </message>
    <message>
        <source>Commissioning</source>
        <translation>Inbetriebnahme</translation>
    </message>
    <message>
        <source>Commissioning is under way</source>
        <translation>Die Inbetriebnahme läuft</translation>
    </message>
    <message>
        <source>Commit the transaction</source>
        <translation>Transaktion abschließen</translation>
    </message>
    <message>
        <source>Communication</source>
        <translation>Übertragung</translation>
    </message>
    <message>
        <source>Company</source>
        <translation>Firma</translation>
    </message>
    <message>
        <source>Compare a good and a failing badge</source>
        <translation>Einen guten und einen fehlerhaften Ausweis vergleichen</translation>
    </message>
    <message>
        <source>Compare the reader with a profile. Status 1 if they differ.</source>
        <translation>Den Leser mit einem Profil vergleichen. Status 1 bei Unterschieden.</translation>
    </message>
    <message>
        <source>Compare with a dump…</source>
        <translation>Mit einem Dump vergleichen…</translation>
    </message>
    <message>
        <source>Compare with a profile</source>
        <translation>Mit einem Profil vergleichen</translation>
    </message>
    <message>
        <source>Compare with…</source>
        <translation>Vergleichen mit…</translation>
    </message>
    <message>
        <source>Compared with pinned</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Compared with the column “{name}”: {form}.</source>
        <translation>Verglichen mit der Spalte „{name}“: {form}.</translation>
    </message>
    <message>
        <source>Compared with the columns “{facility}” and “{card}”: {form}.</source>
        <translation>Verglichen mit den Spalten „{facility}“ und „{card}“: {form}.</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Configuration</source>
        <translation>Konfiguration</translation>
    </message>
    <message>
        <source>Configuration block</source>
        <translation>Konfigurationsblock</translation>
    </message>
    <message>
        <source>Configuration bytes</source>
        <translation>Konfigurationsbytes</translation>
    </message>
    <message>
        <source>Configuration locked</source>
        <translation>Konfiguration gesperrt</translation>
    </message>
    <message>
        <source>configuration password</source>
        <translation>Konfigurationspasswort</translation>
    </message>
    <message>
        <source>Configure and diagnose 13.56 MHz RFID readers.</source>
        <translation>RFID-Leser für 13,56 MHz konfigurieren und prüfen.</translation>
    </message>
    <message>
        <source>Configure and diagnose FEIG, GiS, GIGA-TMS and PC/SC readers. The window is tagbench-gui.</source>
        <translation>Leser von FEIG, GiS und GIGA-TMS sowie PC/SC-Leser konfigurieren und prüfen. Mit Fenster: tagbench-gui.</translation>
    </message>
    <message>
        <source>Configures and diagnoses FEIG, GiS, GIGA-TMS and PC/SC readers. It was built from their manuals, and has not been tried on hardware.</source>
        <translation>Konfiguriert und prüft Leser von FEIG, GiS und GIGA-TMS sowie PC/SC-Leser. Es entstand nach deren Handbüchern und wurde nicht an Hardware erprobt.</translation>
    </message>
    <message>
        <source>Confirm it with a second card.</source>
        <translation>Bestätigen Sie das mit einer zweiten Karte.</translation>
    </message>
    <message>
        <source>confirmed by you</source>
        <translation>von Ihnen bestätigt</translation>
    </message>
    <message>
        <source>Connect</source>
        <translation>Verbinden</translation>
    </message>
    <message>
        <source>Connect again</source>
        <translation>Neu verbinden</translation>
    </message>
    <message>
        <source>Connect an RS-485 adapter to the bus, beside the controller. Tagbench sends no byte, and shows for each address the cards, missed answers and errors.</source>
        <translation>Schließen Sie einen RS-485-Adapter parallel zur Steuerung an den Bus an. Tagbench sendet kein Byte und zeigt je Adresse die Karten, fehlende Antworten und Fehler.</translation>
    </message>
    <message>
        <source>Connect it to a serial port of this computer for that.</source>
        <translation>Schließen Sie ihn dafür an einen seriellen Port dieses Computers an.</translation>
    </message>
    <message>
        <source>Connect the reader to this computer again: Tagbench then undoes the change.</source>
        <translation>Verbinden Sie den Leser erneut mit diesem Computer: Tagbench nimmt die Änderung dann zurück.</translation>
    </message>
    <message>
        <source>Connect with this reader&apos;s bus address.</source>
        <translation>Verbinden Sie mit der Busadresse dieses Lesers.</translation>
    </message>
    <message>
        <source>Connect without RTS control.</source>
        <translation>Verbinden Sie ohne RTS-Steuerung.</translation>
    </message>
    <message>
        <source>Connected</source>
        <translation>Verbunden</translation>
    </message>
    <message>
        <source>Connected: {place}</source>
        <translation>Verbunden: {place}</translation>
    </message>
    <message>
        <source>Connecting</source>
        <translation>Verbindungsaufbau</translation>
    </message>
    <message>
        <source>Connect…</source>
        <translation>Verbinden…</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Konsole</translation>
    </message>
    <message>
        <source>Contact (vCard)</source>
        <translation>Kontakt (vCard)</translation>
    </message>
    <message>
        <source>contact card or token</source>
        <translation>Kontaktkarte oder Token</translation>
    </message>
    <message>
        <source>Contact slots</source>
        <translation>Kontaktsteckplätze</translation>
    </message>
    <message>
        <source>Contactless slots</source>
        <translation>Kontaktlose Schnittstellen</translation>
    </message>
    <message>
        <source>Container</source>
        <translation>Container</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Content index</source>
        <translation>Inhaltsindex</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Continue an earlier run</source>
        <translation>Früheren Durchlauf fortsetzen</translation>
    </message>
    <message>
        <source>Control the reader</source>
        <translation>Leser steuern</translation>
    </message>
    <message>
        <source>Controller type</source>
        <translation>Controllertyp</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy a support report</source>
        <translation>Supportbericht kopieren</translation>
    </message>
    <message>
        <source>Copy a value block</source>
        <translation>Wertblock kopieren</translation>
    </message>
    <message>
        <source>Copy the summary</source>
        <translation>Zusammenfassung kopieren</translation>
    </message>
    <message>
        <source>Copy value of block {n} into block {destination}</source>
        <translation>Wert von Block {n} in Block {destination} kopieren</translation>
    </message>
    <message>
        <source>correct</source>
        <translation>richtig</translation>
    </message>
    <message>
        <source>Count addresses up from</source>
        <translation>Adressen hochzählen ab</translation>
    </message>
    <message>
        <source>Counted from 1.</source>
        <translation>Ab 1 gezählt.</translation>
    </message>
    <message>
        <source>Counter</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Counter {n}</source>
        <translation>Zähler {n}</translation>
    </message>
    <message>
        <source>Counters</source>
        <translation>Zähler</translation>
    </message>
    <message>
        <source>Counts the end mark of a variable frame in its checksum</source>
        <translation>Rechnet die Endmarke eines variablen Telegramms in die Prüfsumme ein</translation>
    </message>
    <message>
        <source>CRC wrong</source>
        <translation>CRC falsch</translation>
    </message>
    <message>
        <source>Create application {aid}</source>
        <translation>Anwendung {aid} anlegen</translation>
    </message>
    <message>
        <source>Create file {file}</source>
        <translation>Datei {file} anlegen</translation>
    </message>
    <message>
        <source>Credit file {file}</source>
        <translation>Wert in Datei {file} erhöhen</translation>
    </message>
    <message>
        <source>CSV for a spreadsheet</source>
        <translation>CSV für die Tabellenkalkulation</translation>
    </message>
    <message>
        <source>Current mode</source>
        <translation>Aktuelle Betriebsart</translation>
    </message>
    <message>
        <source>Current: {n}</source>
        <translation>Aktuell: {n}</translation>
    </message>
    <message>
        <source>custom character</source>
        <translation>eigenes Zeichen</translation>
    </message>
    <message>
        <source>Custom command: {name}</source>
        <translation>Herstellerbefehl: {name}</translation>
    </message>
    <message>
        <source>Custom end character</source>
        <translation>Eigenes Endezeichen</translation>
    </message>
    <message>
        <source>Custom separator</source>
        <translation>Eigenes Trennzeichen</translation>
    </message>
    <message>
        <source>Customer&apos;s signature</source>
        <translation>Unterschrift Kunde</translation>
    </message>
    <message>
        <source>Customer, building or address</source>
        <translation>Kunde, Gebäude oder Anschrift</translation>
    </message>
    <message>
        <source>Cycle time</source>
        <translation>Zykluszeit</translation>
    </message>
    <message>
        <source>Cycle time (× 100 ms)</source>
        <translation>Zykluszeit (× 100 ms)</translation>
    </message>
    <message>
        <source>cyclic record file</source>
        <translation>Cyclic Record</translation>
    </message>
    <message>
        <source>Czech</source>
        <translation>Tschechisch</translation>
    </message>
    <message>
        <source>Damaged</source>
        <translation>Beschädigt</translation>
    </message>
    <message>
        <source>damaged answer</source>
        <translation>gestörte Antwort</translation>
    </message>
    <message>
        <source>Damaged backups are not listed: {names}</source>
        <translation>Beschädigte Sicherungen sind nicht aufgeführt: {names}</translation>
    </message>
    <message>
        <source>Damaged bytes, hidden since they may hold a key</source>
        <translation>Gestörte Bytes, verdeckt, da sie einen Schlüssel enthalten können</translation>
    </message>
    <message>
        <source>Damaged frames: {n}. The last came at {time}.</source>
        <translation>Beschädigte Telegramme: {n}. Das letzte kam um {time}.</translation>
    </message>
    <message>
        <source>Damaged part</source>
        <translation>Beschädigter Teil</translation>
    </message>
    <message>
        <source>Dangerous: asks before sending</source>
        <translation>Gefährlich: mit Rückfrage</translation>
    </message>
    <message>
        <source>Dangerous: overwrites data</source>
        <translation>Gefährlich: überschreibt Daten</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Data coding</source>
        <translation>Datencodierung</translation>
    </message>
    <message>
        <source>data file</source>
        <translation>Datendatei</translation>
    </message>
    <message>
        <source>data file with backup</source>
        <translation>Datendatei mit Sicherung</translation>
    </message>
    <message>
        <source>Data format (DSFID)</source>
        <translation>Datenformat (DSFID)</translation>
    </message>
    <message>
        <source>data in hex</source>
        <translation>Daten in Hex</translation>
    </message>
    <message>
        <source>Data in no known format (blocks: {n})</source>
        <translation>Daten in unbekanntem Format (Blöcke: {n})</translation>
    </message>
    <message>
        <source>Data model</source>
        <translation>Datenmodell</translation>
    </message>
    <message>
        <source>Data on the first card only</source>
        <translation>Daten nur auf der ersten Karte</translation>
    </message>
    <message>
        <source>Data on the second card only</source>
        <translation>Daten nur auf der zweiten Karte</translation>
    </message>
    <message>
        <source>Data rate</source>
        <translation>Datenrate</translation>
    </message>
    <message>
        <source>Data to write</source>
        <translation>Zu schreibende Daten</translation>
    </message>
    <message>
        <source>data with keys</source>
        <translation>Daten mit Schlüsseln</translation>
    </message>
    <message>
        <source>data/clock (Wiegand, magnetic stripe)</source>
        <translation>Daten/Takt (Wiegand, Magnetstreifen)</translation>
    </message>
    <message>
        <source>Data/clock carries the UID or data, not both: only the UID is sent.</source>
        <translation>Daten/Takt überträgt UID oder Daten, nicht beides: Nur die UID wird gesendet.</translation>
    </message>
    <message>
        <source>Data/clock format</source>
        <translation>Daten/Takt-Format</translation>
    </message>
    <message>
        <source>Data/clock sends the bytes as text, in twice the bits. Most doors need binary.</source>
        <translation>Daten/Takt sendet die Bytes als Text, mit doppelt so vielen Bits. Die meisten Zutrittskontrollen brauchen sie binär.</translation>
    </message>
    <message>
        <source>Data/clock: {bits}</source>
        <translation>Daten/Takt: {bits}</translation>
    </message>
    <message>
        <source>Data: first block</source>
        <translation>Daten: erster Block</translation>
    </message>
    <message>
        <source>Data: first byte</source>
        <translation>Daten: erstes Byte</translation>
    </message>
    <message>
        <source>Data: length</source>
        <translation>Daten: Länge</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Debit file {file}</source>
        <translation>Wert in Datei {file} verringern</translation>
    </message>
    <message>
        <source>Decimal</source>
        <translation>Dezimal</translation>
    </message>
    <message>
        <source>decimal</source>
        <translation>dezimal</translation>
    </message>
    <message>
        <source>Decimal reversed</source>
        <translation>Dezimal rückwärts</translation>
    </message>
    <message>
        <source>decimal without leading zeros</source>
        <translation>dezimal ohne führende Nullen</translation>
    </message>
    <message>
        <source>decimal {n}</source>
        <translation>dezimal {n}</translation>
    </message>
    <message>
        <source>Decimal, 32 bits</source>
        <translation>Dezimal, 32 Bit</translation>
    </message>
    <message>
        <source>Decimal, 32 bits reversed</source>
        <translation>Dezimal, 32 Bit rückwärts</translation>
    </message>
    <message>
        <source>Decode another program&apos;s log from the clipboard.</source>
        <translation>Das Log eines anderen Programms aus der Zwischenablage dekodieren.</translation>
    </message>
    <message>
        <source>Decoder type</source>
        <translation>Decodertyp</translation>
    </message>
    <message>
        <source>Decrement</source>
        <translation>Verringern</translation>
    </message>
    <message>
        <source>decrement</source>
        <translation>verringern</translation>
    </message>
    <message>
        <source>Decrement block {block}</source>
        <translation>Block {block} dekrementieren</translation>
    </message>
    <message>
        <source>Decrement value of block {n} by {amount}</source>
        <translation>Wert in Block {n} um {amount} verringern</translation>
    </message>
    <message>
        <source>Decrement value of block {n} by {amount}, into block {destination}</source>
        <translation>Wert in Block {n} um {amount} verringern und in Block {destination} ablegen</translation>
    </message>
    <message>
        <source>Default: {value}.</source>
        <translation>Standard: {value}.</translation>
    </message>
    <message>
        <source>Defective</source>
        <translation>Defekt</translation>
    </message>
    <message>
        <source>Delay before an answer</source>
        <translation>Verzögerung vor einer Antwort</translation>
    </message>
    <message>
        <source>Delete a file or application</source>
        <translation>Datei oder Anwendung löschen</translation>
    </message>
    <message>
        <source>Delete application {aid}</source>
        <translation>Anwendung {aid} löschen</translation>
    </message>
    <message>
        <source>Delete file {file}</source>
        <translation>Datei {file} löschen</translation>
    </message>
    <message>
        <source>Derive that key, or each --app-key, by AN10922 from an input like UID+AID+4E5850.</source>
        <translation>Diesen Schlüssel oder jeden --app-key nach AN10922 aus einer Eingabe wie UID+AID+4E5850 ableiten.</translation>
    </message>
    <message>
        <source>Deselect</source>
        <translation>Abwählen</translation>
    </message>
    <message>
        <source>Deselect the card</source>
        <translation>Karte deselektieren</translation>
    </message>
    <message>
        <source>Deselect, type A</source>
        <translation>Deselektieren, Typ A</translation>
    </message>
    <message>
        <source>Deselect, type B</source>
        <translation>Deselektieren, Typ B</translation>
    </message>
    <message>
        <source>DESFire access</source>
        <translation>DESFire-Zugriff</translation>
    </message>
    <message>
        <source>DESFire applications</source>
        <translation>DESFire-Anwendungen</translation>
    </message>
    <message>
        <source>DESFire key number</source>
        <translation>DESFire-Schlüsselnummer</translation>
    </message>
    <message>
        <source>DESFire: file</source>
        <translation>DESFire: Datei</translation>
    </message>
    <message>
        <source>DESFire: UID</source>
        <translation>DESFire: UID</translation>
    </message>
    <message>
        <source>Destination block</source>
        <translation>Zielblock</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Details of the check</source>
        <translation>Einzelheiten der Prüfung</translation>
    </message>
    <message>
        <source>Details such as the exact chip, its locks or its signature may be missing: the reader gave no usable answer when asked for them.</source>
        <translation>Angaben wie der genaue Chip, seine Sperren oder seine Signatur können fehlen: Der Leser gab auf die Frage danach keine brauchbare Antwort.</translation>
    </message>
    <message>
        <source>detect</source>
        <translation>erkennen</translation>
    </message>
    <message>
        <source>Detect tags while the computer sleeps</source>
        <translation>Transponder im Ruhezustand des Computers erkennen</translation>
    </message>
    <message>
        <source>Detected in a file, if left out.</source>
        <translation>Wird bei einer Datei ohne Angabe erkannt.</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>Device ID</source>
        <translation>Geräte-ID</translation>
    </message>
    <message>
        <source>Device number</source>
        <translation>Gerätenummer</translation>
    </message>
    <message>
        <source>Device number and firmware</source>
        <translation>Gerätenummer und Firmware</translation>
    </message>
    <message>
        <source>Device password</source>
        <translation>Gerätepasswort</translation>
    </message>
    <message>
        <source>did not change</source>
        <translation>nicht geändert</translation>
    </message>
    <message>
        <source>did not work where it was tried</source>
        <translation>passte nirgends, wo er versucht wurde</translation>
    </message>
    <message>
        <source>Did you mean {possibility}?</source>
        <translation>Meinten Sie {possibility}?</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Different</source>
        <translation>Abweichend</translation>
    </message>
    <message>
        <source>Different from the factory settings</source>
        <translation>Abweichungen von den Werkseinstellungen</translation>
    </message>
    <message>
        <source>Different: data only</source>
        <translation>Abweichend: nur Daten</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Discard the edits</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>ausgesondert</translation>
    </message>
    <message>
        <source>Disconnected</source>
        <translation>Getrennt</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Distinguishes this reader from the others on an RS-485 bus.</source>
        <translation>Unterscheidet diesen Leser von den anderen am RS-485-Bus.</translation>
    </message>
    <message>
        <source>Diversification input</source>
        <translation>Eingabe der Diversifizierung</translation>
    </message>
    <message>
        <source>Diversify by AN10922, from:</source>
        <translation>Nach AN10922 ableiten aus:</translation>
    </message>
    <message>
        <source>Do again…</source>
        <translation>Wiederholen…</translation>
    </message>
    <message>
        <source>Do it again</source>
        <translation>Zeile wiederholen</translation>
    </message>
    <message>
        <source>Do not mask keys.</source>
        <translation>Schlüssel nicht verdecken.</translation>
    </message>
    <message>
        <source>Does it? If so, it is paused for the work with tags, and then set back.</source>
        <translation>Tut er das? Dann wird er für die Arbeit mit Transpondern angehalten und danach wieder so eingestellt.</translation>
    </message>
    <message>
        <source>Does not answer optional queries at all.</source>
        <translation>Beantwortet optionale Abfragen gar nicht.</translation>
    </message>
    <message>
        <source>Does not reverse Ultralight and NTAG pages.</source>
        <translation>Kehrt Ultralight- und NTAG-Seiten nicht um.</translation>
    </message>
    <message>
        <source>Does not set the option flag that Tag-it chips need.</source>
        <translation>Setzt das Option-Flag nicht, das Tag-it-Chips brauchen.</translation>
    </message>
    <message>
        <source>Does not wait for cards to start after an RF reset.</source>
        <translation>Wartet nach einem HF-Reset nicht, bis die Karten bereit sind.</translation>
    </message>
    <message>
        <source>Does not wait for the card after switching the field or the protocol.</source>
        <translation>Wartet nach dem Umschalten von Feld oder Protokoll nicht auf die Karte.</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>done</source>
        <translation>erledigt</translation>
    </message>
    <message>
        <source>Done already</source>
        <translation>Schon fertig</translation>
    </message>
    <message>
        <source>Done: {done}. Left: {left}.</source>
        <translation>Fertig: {done}. Offen: {left}.</translation>
    </message>
    <message>
        <source>Door</source>
        <translation>Tür</translation>
    </message>
    <message>
        <source>Door NOT TESTED</source>
        <translation>Tür NICHT GETESTET</translation>
    </message>
    <message>
        <source>Door test</source>
        <translation>Türtest</translation>
    </message>
    <message>
        <source>Door test FAILED</source>
        <translation>Türtest FEHLGESCHLAGEN</translation>
    </message>
    <message>
        <source>Door tests</source>
        <translation>Türtests</translation>
    </message>
    <message>
        <source>Doors that opened: {n} of {count}</source>
        <translation>Türen, die geöffnet haben: {n} von {count}</translation>
    </message>
    <message>
        <source>Double-click to use one again.</source>
        <translation>Zum Wiederverwenden doppelklicken.</translation>
    </message>
    <message>
        <source>Doubtful: the signature does not match the UID</source>
        <translation>Zweifelhaft: Die Signatur passt nicht zur UID</translation>
    </message>
    <message>
        <source>Dump</source>
        <translation>Dump</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>Dynamic lock bits</source>
        <translation>Dynamische Sperrbits</translation>
    </message>
    <message>
        <source>E-mail</source>
        <translation>E-Mail</translation>
    </message>
    <message>
        <source>Each block of the {chip} can be written only once.</source>
        <translation>Jeder Block dieses Chips ({chip}) lässt sich nur einmal schreiben.</translation>
    </message>
    <message>
        <source>each block, before the bytes are chosen</source>
        <translation>jeden Block, bevor die Bytes gewählt werden</translation>
    </message>
    <message>
        <source>each byte as three decimal digits, joined</source>
        <translation>jedes Byte als drei Dezimalziffern, aneinandergereiht</translation>
    </message>
    <message>
        <source>each byte in decimal</source>
        <translation>jedes Byte dezimal</translation>
    </message>
    <message>
        <source>each byte in decimal, joined</source>
        <translation>jedes Byte dezimal, aneinandergereiht</translation>
    </message>
    <message>
        <source>Each byte takes two.</source>
        <translation>Jedes Byte braucht zwei.</translation>
    </message>
    <message>
        <source>each key itself</source>
        <translation>jeder Schlüssel selbst</translation>
    </message>
    <message>
        <source>Each output that you switch and each input that changes is listed here.</source>
        <translation>Hier erscheint jeder Ausgang, den Sie schalten, und jeder Eingang, der sich ändert.</translation>
    </message>
    <message>
        <source>Each reader is backed up, written permanently and read back.</source>
        <translation>Jeder Leser wird gesichert, dauerhaft beschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>Each reader that you connect is listed here. Next time, one click opens it.</source>
        <translation>Jeder Leser, den Sie verbinden, erscheint hier. Beim nächsten Mal genügt ein Klick.</translation>
    </message>
    <message>
        <source>Each run is saved as it goes, with its names, notes and plots.</source>
        <translation>Jeder Durchlauf wird automatisch gespeichert, mit Namen, Notizen und Diagrammen.</translation>
    </message>
    <message>
        <source>Each tag gets</source>
        <translation>Jeder erhält</translation>
    </message>
    <message>
        <source>Each tag that you place on the reader adds a row.</source>
        <translation>Jeder Transponder, den Sie auflegen, ergibt eine Zeile.</translation>
    </message>
    <message>
        <source>Each type that is off makes the reader faster.</source>
        <translation>Jeder ausgeschaltete Typ macht den Leser schneller.</translation>
    </message>
    <message>
        <source>Each was read back.</source>
        <translation>Jede wurde zurückgelesen.</translation>
    </message>
    <message>
        <source>Earlier batches</source>
        <translation>Frühere Serien</translation>
    </message>
    <message>
        <source>Earlier readers of this run got keys. Enter them again: {slots}.</source>
        <translation>Frühere Leser dieses Durchlaufs haben Schlüssel erhalten. Geben Sie sie erneut ein: {slots}.</translation>
    </message>
    <message>
        <source>EAS (anti-theft)</source>
        <translation>EAS (Diebstahlsicherung)</translation>
    </message>
    <message>
        <source>EAS as it is</source>
        <translation>EAS belassen</translation>
    </message>
    <message>
        <source>EAS is off.</source>
        <translation>EAS ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>EAS is on: gates sound the alarm.</source>
        <translation>EAS ist eingeschaltet: Sicherungsgates lösen Alarm aus.</translation>
    </message>
    <message>
        <source>EAS is switched off.</source>
        <translation>EAS wird ausgeschaltet.</translation>
    </message>
    <message>
        <source>EAS is switched on.</source>
        <translation>EAS wird eingeschaltet.</translation>
    </message>
    <message>
        <source>EAS off</source>
        <translation>EAS aus</translation>
    </message>
    <message>
        <source>EAS on</source>
        <translation>EAS ein</translation>
    </message>
    <message>
        <source>EAS/AFI password</source>
        <translation>EAS/AFI-Passwort</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Echo of the request</source>
        <translation>Echo der Anfrage</translation>
    </message>
    <message>
        <source>Edit the NDEF message…</source>
        <translation>NDEF-Nachricht bearbeiten…</translation>
    </message>
    <message>
        <source>Edit the trailers to change them. Erasing the card restores the factory keys.</source>
        <translation>Bearbeiten Sie die Trailer, um sie zu ändern. Das Löschen der Karte stellt die Werksschlüssel wieder her.</translation>
    </message>
    <message>
        <source>Edits in these blocks: {n}</source>
        <translation>Änderungen in diesen Blöcken: {n}</translation>
    </message>
    <message>
        <source>Element {n}</source>
        <translation>Element {n}</translation>
    </message>
    <message>
        <source>EMD suppression</source>
        <translation>EMD-Unterdrückung</translation>
    </message>
    <message>
        <source>empty</source>
        <translation>leer</translation>
    </message>
    <message>
        <source>Empty record</source>
        <translation>Leerer Eintrag</translation>
    </message>
    <message>
        <source>empty socket</source>
        <translation>Sockel leer</translation>
    </message>
    <message>
        <source>encode many tags CSV list counter barcode scanner library URL</source>
        <translation>codieren viele Transponder Stapel CSV Liste Zähler Barcode Scanner Bibliothek URL</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Zeichenkodierung</translation>
    </message>
    <message>
        <source>encrypted</source>
        <translation>verschlüsselt</translation>
    </message>
    <message>
        <source>Encrypted by a MIFARE Classic, or its authentication</source>
        <translation>Verschlüsselte Daten oder Authentifizierung einer MIFARE Classic</translation>
    </message>
    <message>
        <source>Encrypted part</source>
        <translation>Verschlüsselter Teil</translation>
    </message>
    <message>
        <source>encrypted with key {key}, at byte {n}</source>
        <translation>mit Schlüssel {key} verschlüsselt, ab Byte {n}</translation>
    </message>
    <message>
        <source>End character</source>
        <translation>Endezeichen</translation>
    </message>
    <message>
        <source>End of text</source>
        <translation>Textende</translation>
    </message>
    <message>
        <source>End privacy mode</source>
        <translation>Privacy-Modus beenden</translation>
    </message>
    <message>
        <source>End privacy mode with this privacy password.</source>
        <translation>Den Privacy-Modus mit diesem Privacy-Passwort beenden.</translation>
    </message>
    <message>
        <source>End privacy mode…</source>
        <translation>Privacy-Modus beenden…</translation>
    </message>
    <message>
        <source>End the transparent session</source>
        <translation>Transparente Sitzung beenden</translation>
    </message>
    <message>
        <source>English</source>
        <translation>Englisch</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Enter the key…</source>
        <translation>Schlüssel eingeben…</translation>
    </message>
    <message>
        <source>Enter the number that the door system expects, or that is printed on the card.</source>
        <translation>Geben Sie die Nummer ein, die die Zutrittskontrolle erwartet oder die auf der Karte steht.</translation>
    </message>
    <message>
        <source>Enter the password…</source>
        <translation>Passwort eingeben…</translation>
    </message>
    <message>
        <source>entire (A2)</source>
        <translation>vollständig (A2)</translation>
    </message>
    <message>
        <source>Entries without a usable ID or name: {n}.</source>
        <translation>Einträge ohne brauchbare ID oder ohne Namen: {n}.</translation>
    </message>
    <message>
        <source>Entries: {count}</source>
        <translation>Einträge: {count}</translation>
    </message>
    <message>
        <source>EOF delay (× 590 ns)</source>
        <translation>EOF-Verzögerung (× 590 ns)</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Erase the tag</source>
        <translation>Transponder löschen</translation>
    </message>
    <message>
        <source>Erase…</source>
        <translation>Löschen…</translation>
    </message>
    <message>
        <source>Error: {message}</source>
        <translation>Fehler: {message}</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Errors reported by a reader: {n}. The last, at {time}: {text}</source>
        <translation>Von einem Leser gemeldete Fehler: {n}. Der letzte, um {time}: {text}</translation>
    </message>
    <message>
        <source>Escape</source>
        <translation>Escape</translation>
    </message>
    <message>
        <source>even</source>
        <translation>gerade</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>Events are missing from the file.</source>
        <translation>In der Datei fehlen Ereignisse.</translation>
    </message>
    <message>
        <source>every bit inverted</source>
        <translation>jedes Bit invertiert</translation>
    </message>
    <message>
        <source>Every event is saved in {file}.</source>
        <translation>Jedes Ereignis wird in {file} gespeichert.</translation>
    </message>
    <message>
        <source>Every read of a tag&apos;s memory ends in a radio error.</source>
        <translation>Jedes Lesen des Transponderspeichers endet mit einem Funkfehler.</translation>
    </message>
    <message>
        <source>Every read of block 5 ends in a radio error.</source>
        <translation>Jedes Lesen von Block 5 endet mit einem Funkfehler.</translation>
    </message>
    <message>
        <source>Every reader on each bus</source>
        <translation>Alle Leser an jedem Bus</translation>
    </message>
    <message>
        <source>Every row is on a tag</source>
        <translation>Jede Zeile steht auf einem Transponder</translation>
    </message>
    <message>
        <source>Every search for ISO 14443 B cards ends in a radio error.</source>
        <translation>Jede Suche nach Karten des Typs ISO 14443 B endet mit einem Funkfehler.</translation>
    </message>
    <message>
        <source>Every tag type is off, so the reader finds no tags.</source>
        <translation>Alle Transpondertypen sind aus; der Leser findet daher keine Transponder.</translation>
    </message>
    <message>
        <source>Exchange data with the card</source>
        <translation>Daten mit der Karte austauschen</translation>
    </message>
    <message>
        <source>exercise each page of the demo once, and save a picture of each into DIR</source>
        <translation>jede Seite der Demo einmal bedienen und je ein Bild in DIR speichern</translation>
    </message>
    <message>
        <source>Expected answer in bits (0: none)</source>
        <translation>Erwartete Antwort in Bits (0: keine)</translation>
    </message>
    <message>
        <source>Expected number</source>
        <translation>Erwartete Nummer</translation>
    </message>
    <message>
        <source>Expected number (optional)</source>
        <translation>Erwartete Nummer (optional)</translation>
    </message>
    <message>
        <source>Explain a dump, or memory as text. With --out, convert it. FILE may be standard input.</source>
        <translation>Erklärt einen Dump oder Speicher in Textform. Wandelt ihn mit --out um. FILE darf die Standardeingabe sein.</translation>
    </message>
    <message>
        <source>Explain frames, a capture, or a log of a reader or a card. FILE may be standard input.</source>
        <translation>Erklärt Telegramme, einen Mitschnitt oder das Log eines Lesers oder einer Karte. FILE darf die Standardeingabe sein.</translation>
    </message>
    <message>
        <source>Export the list again. If it must pass through Excel, import that column as text.</source>
        <translation>Exportieren Sie die Liste erneut. Muss sie durch Excel, importieren Sie diese Spalte als Text.</translation>
    </message>
    <message>
        <source>Export the runs</source>
        <translation>Messungen exportieren</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>external</source>
        <translation>extern</translation>
    </message>
    <message>
        <source>facility</source>
        <translation>Facility-Code</translation>
    </message>
    <message>
        <source>Factory key</source>
        <translation>Werksschlüssel</translation>
    </message>
    <message>
        <source>factory key {key}</source>
        <translation>Werksschlüssel {key}</translation>
    </message>
    <message>
        <source>factory setting</source>
        <translation>Werkseinstellung</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>FEHLER</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>fehlgeschlagen</translation>
    </message>
    <message>
        <source>Failed at block</source>
        <translation>Fehler bei Block</translation>
    </message>
    <message>
        <source>Failed: {count} of {total}.</source>
        <translation>Fehlgeschlagen: {count} von {total}.</translation>
    </message>
    <message>
        <source>Failed: {reason}</source>
        <translation>Fehlgeschlagen: {reason}</translation>
    </message>
    <message>
        <source>Family</source>
        <translation>Familie</translation>
    </message>
    <message>
        <source>Family name</source>
        <translation>Nachname</translation>
    </message>
    <message>
        <source>Faster, but an inventory never has both types.</source>
        <translation>Schneller, aber ein Inventory enthält nie beide Typen.</translation>
    </message>
    <message>
        <source>FeliCa, receiving</source>
        <translation>FeliCa, Empfang</translation>
    </message>
    <message>
        <source>FeliCa, sending</source>
        <translation>FeliCa, Senden</translation>
    </message>
    <message>
        <source>Fetch the rest of the answer</source>
        <translation>Rest der Antwort holen</translation>
    </message>
    <message>
        <source>Fetch the rest of the last inventory</source>
        <translation>Rest des letzten Inventorys holen</translation>
    </message>
    <message>
        <source>Fetch the waiting answer</source>
        <translation>Wartende Antwort abholen</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Field off while the tag is idle</source>
        <translation>Feld aus bei ruhendem Transponder</translation>
    </message>
    <message>
        <source>Field off without a tag</source>
        <translation>Feld aus ohne Transponder</translation>
    </message>
    <message>
        <source>Field on</source>
        <translation>Feld ein</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>File {n}</source>
        <translation>Datei {n}</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Files that need a key to be read: {n} of {all}</source>
        <translation>Nur mit Schlüssel lesbare Dateien: {n} von {all}</translation>
    </message>
    <message>
        <source>Fill in</source>
        <translation>Eintragen</translation>
    </message>
    <message>
        <source>Filter</source>
        <translation>Filter</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Find and select a type A card</source>
        <translation>Karte vom Typ A suchen und auswählen</translation>
    </message>
    <message>
        <source>Find anything</source>
        <translation>Alles durchsuchen</translation>
    </message>
    <message>
        <source>Find anything…</source>
        <translation>Alles durchsuchen…</translation>
    </message>
    <message>
        <source>Find hex or text</source>
        <translation>Hex oder Text suchen</translation>
    </message>
    <message>
        <source>Find how a UID becomes the number that a door system expects. A second card narrows it.

Give the UID in hex, in decimal, as decimal bytes, or as the number that another system shows.</source>
        <translation>Herausfinden, wie aus einer UID die Nummer wird, die eine Zutrittskontrolle erwartet. Eine zweite Karte grenzt es ein.

Geben Sie die UID hexadezimal, dezimal, als dezimale Bytes oder als die Nummer an, die ein anderes System zeigt.</translation>
    </message>
    <message>
        <source>Find readers</source>
        <translation>Leser suchen</translation>
    </message>
    <message>
        <source>Find readers…</source>
        <translation>Leser suchen…</translation>
    </message>
    <message>
        <source>Find the readers on the given ports.

Without a port it searches only known USB readers and contactless PC/SC readers, and lists the
other ports: nothing is sent to equipment that you have not chosen.</source>
        <translation>Die Leser an den angegebenen Ports finden.

Ohne Port werden nur bekannte USB-Leser und kontaktlose PC/SC-Leser gesucht und die übrigen
Ports aufgelistet: An Geräte, die Sie nicht gewählt haben, wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Find the sector in the directory</source>
        <translation>Sektor im Verzeichnis suchen</translation>
    </message>
    <message>
        <source>Find the settings for a card number</source>
        <translation>Einstellungen zu einer Kartennummer finden</translation>
    </message>
    <message>
        <source>Find, select and talk to tags</source>
        <translation>Transponder suchen und ansprechen</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Finish step 3 first, so that its readers are in the report.</source>
        <translation>Schließen Sie zuerst Schritt 3 ab, damit diese Leser im Protokoll stehen.</translation>
    </message>
    <message>
        <source>Finish writing</source>
        <translation>Fertig schreiben</translation>
    </message>
    <message>
        <source>Firmware</source>
        <translation>Firmware</translation>
    </message>
    <message>
        <source>Firmware revision</source>
        <translation>Firmware-Revision</translation>
    </message>
    <message>
        <source>Firmware subversion</source>
        <translation>Firmware-Unterversion</translation>
    </message>
    <message>
        <source>Firmware text</source>
        <translation>Firmware-Text</translation>
    </message>
    <message>
        <source>Firmware type</source>
        <translation>Firmware-Typ</translation>
    </message>
    <message>
        <source>Firmware version</source>
        <translation>Firmware-Version</translation>
    </message>
    <message>
        <source>Firmware {version}</source>
        <translation>Firmware {version}</translation>
    </message>
    <message>
        <source>First address</source>
        <translation>Erste Adresse</translation>
    </message>
    <message>
        <source>First barcode</source>
        <translation>Erster Barcode</translation>
    </message>
    <message>
        <source>First block</source>
        <translation>Erster Block</translation>
    </message>
    <message>
        <source>first byte</source>
        <translation>erstes Byte</translation>
    </message>
    <message>
        <source>First byte to use</source>
        <translation>Erstes genutztes Byte</translation>
    </message>
    <message>
        <source>First card (pinned)</source>
        <translation>Erste Karte (angeheftet)</translation>
    </message>
    <message>
        <source>First forget what was learned about this reader.</source>
        <translation>Zuerst vergessen, was über diesen Leser ermittelt wurde.</translation>
    </message>
    <message>
        <source>First number</source>
        <translation>Erste Nummer</translation>
    </message>
    <message>
        <source>First part of the APDU</source>
        <translation>Erster Teil der APDU</translation>
    </message>
    <message>
        <source>First phase, in 100 ms</source>
        <translation>Erste Phase, in 100 ms</translation>
    </message>
    <message>
        <source>First read an ISO 15693 tag whose blocks 0 and 1 differ.</source>
        <translation>Lesen Sie zuerst einen ISO-15693-Transponder, dessen Blöcke 0 und 1 verschieden sind.</translation>
    </message>
    <message>
        <source>First state of this reader</source>
        <translation>Erster Stand dieses Lesers</translation>
    </message>
    <message>
        <source>first {count} bytes in order</source>
        <translation>die ersten {count} Bytes vorwärts</translation>
    </message>
    <message>
        <source>first {count} bytes reversed</source>
        <translation>die ersten {count} Bytes rückwärts</translation>
    </message>
    <message>
        <source>Fix it</source>
        <translation>Beheben</translation>
    </message>
    <message>
        <source>Fix it…</source>
        <translation>Beheben…</translation>
    </message>
    <message>
        <source>fixed</source>
        <translation>fest</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Blinken</translation>
    </message>
    <message>
        <source>Flash rate</source>
        <translation>Blinktakt</translation>
    </message>
    <message>
        <source>Flashes the LEDs and sounds any buzzer for two seconds. No relay is switched.</source>
        <translation>Lässt zwei Sekunden lang die LEDs blinken und, falls vorhanden, den Summer ertönen. Es wird kein Relais geschaltet.</translation>
    </message>
    <message>
        <source>flashing</source>
        <translation>blinkend</translation>
    </message>
    <message>
        <source>flashing LED</source>
        <translation>blinkende LED</translation>
    </message>
    <message>
        <source>flashing LED and buzzer</source>
        <translation>blinkende LED und Summer</translation>
    </message>
    <message>
        <source>Flashing until further notice</source>
        <translation>Blinkt bis auf Weiteres</translation>
    </message>
    <message>
        <source>Flashing, {seconds} s left</source>
        <translation>Blinkt, noch {seconds} s</translation>
    </message>
    <message>
        <source>followed by their check byte (XOR)</source>
        <translation>gefolgt von ihrem Prüfbyte (XOR)</translation>
    </message>
    <message>
        <source>For a raw ISO 15693 memory image.</source>
        <translation>Für ein rohes ISO-15693-Speicherabbild.</translation>
    </message>
    <message>
        <source>For a reader that asks for a login.</source>
        <translation>Für einen Leser, der eine Anmeldung verlangt.</translation>
    </message>
    <message>
        <source>For every tag of this batch:</source>
        <translation>Für jeden Transponder dieser Serie:</translation>
    </message>
    <message>
        <source>For faults that come and go. It records cards, inputs, damaged frames, outages and lost settings, for a day if need be. It pauses nothing and changes nothing, but it asks the reader once a second: if a controller polls on this line, use Listen only, in the Readers menu.</source>
        <translation>Für Störungen, die kommen und gehen. Aufgezeichnet werden Karten, Eingänge, beschädigte Telegramme, Ausfälle und verlorene Einstellungen, bei Bedarf einen Tag lang. Nichts wird angehalten oder geändert, aber der Leser wird jede Sekunde abgefragt: Fragt eine Steuerung auf dieser Leitung ab, verwenden Sie „Nur mithören“ im Menü „Leser“.</translation>
    </message>
    <message>
        <source>For ISO 14443-4 cards that report their power level.</source>
        <translation>Für ISO-14443-4-Karten, die ihre Versorgung melden.</translation>
    </message>
    <message>
        <source>For ISO 14443-4 cards.</source>
        <translation>Für ISO-14443-4-Karten.</translation>
    </message>
    <message>
        <source>for loan</source>
        <translation>ausleihbar</translation>
    </message>
    <message>
        <source>for local use</source>
        <translation>für den lokalen Gebrauch</translation>
    </message>
    <message>
        <source>For now, this works only while a tag lies on the reader.</source>
        <translation>Vorerst geht das nur, solange ein Transponder auf dem Leser liegt.</translation>
    </message>
    <message>
        <source>For RS-232 devices only. Must match the system that the reader is wired to.</source>
        <translation>Nur für RS-232-Geräte. Muss zum angeschlossenen System passen.</translation>
    </message>
    <message>
        <source>For RS-485. The readers must have different addresses already.</source>
        <translation>Für RS-485. Die Leser müssen schon verschiedene Adressen haben.</translation>
    </message>
    <message>
        <source>For that, MIFARE Classic is switched off.</source>
        <translation>Dafür wird MIFARE Classic ausgeschaltet.</translation>
    </message>
    <message>
        <source>For the report</source>
        <translation>Angaben für das Protokoll</translation>
    </message>
    <message>
        <source>For the UID, or for each block.</source>
        <translation>Für die UID oder je Block.</translation>
    </message>
    <message>
        <source>For this {standard} card the host receives: {output}</source>
        <translation>Für diese Karte ({standard}) empfängt der Host: {output}</translation>
    </message>
    <message>
        <source>For unknown chips, and for commands without a UID.</source>
        <translation>Für unbekannte Chips und für Befehle ohne UID.</translation>
    </message>
    <message>
        <source>for {s:g} s</source>
        <translation>für {s:g} s</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Forget it</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Forget passwords and application keys</source>
        <translation>Passwörter und Anwendungsschlüssel verwerfen</translation>
    </message>
    <message>
        <source>Forget which rows are done.</source>
        <translation>Vergessen, welche Zeilen fertig sind.</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Format the card</source>
        <translation>Karte formatieren</translation>
    </message>
    <message>
        <source>Found by Tagbench</source>
        <translation>Von Tagbench festgestellt</translation>
    </message>
    <message>
        <source>Fourth block</source>
        <translation>Vierter Block</translation>
    </message>
    <message>
        <source>Fourth tag type</source>
        <translation>Vierter Transpondertyp</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Rahmen</translation>
    </message>
    <message>
        <source>Frame counter</source>
        <translation>Telegrammzähler</translation>
    </message>
    <message>
        <source>Frame size</source>
        <translation>Rahmengröße</translation>
    </message>
    <message>
        <source>Frame type</source>
        <translation>Rahmentyp</translation>
    </message>
    <message>
        <source>Frames whose direction marks seem swapped: {count} ({lines}). Their direction was taken from their content.</source>
        <translation>Telegramme, deren Richtungszeichen vertauscht scheinen: {count} ({lines}). Die Richtung wurde aus dem Inhalt bestimmt.</translation>
    </message>
    <message>
        <source>Framing options</source>
        <translation>Rahmenoptionen</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>Free bytes: {left} of {room}.</source>
        <translation>Freie Bytes: {left} von {room}.</translation>
    </message>
    <message>
        <source>Free memory</source>
        <translation>Freier Speicher</translation>
    </message>
    <message>
        <source>Free some disk space, or make the folder writable.</source>
        <translation>Geben Sie Speicherplatz frei, oder erlauben Sie das Schreiben in den Ordner.</translation>
    </message>
    <message>
        <source>French</source>
        <translation>Französisch</translation>
    </message>
    <message>
        <source>From a connected reader</source>
        <translation>Von einem verbundenen Leser</translation>
    </message>
    <message>
        <source>From a door&apos;s profile…</source>
        <translation>Aus dem Profil einer Tür…</translation>
    </message>
    <message>
        <source>From a file</source>
        <translation>Aus einer Datei</translation>
    </message>
    <message>
        <source>from its end</source>
        <translation>vom Ende her</translation>
    </message>
    <message>
        <source>from its start</source>
        <translation>vom Anfang her</translation>
    </message>
    <message>
        <source>from page {n}</source>
        <translation>ab Seite {n}</translation>
    </message>
    <message>
        <source>From page {n} on, the tag cannot be read without its password.</source>
        <translation>Ab Seite {n} ist der Transponder nur mit seinem Passwort lesbar.</translation>
    </message>
    <message>
        <source>From page {n} on, the tag is protected by a password.</source>
        <translation>Ab Seite {n} ist der Transponder passwortgeschützt.</translation>
    </message>
    <message>
        <source>From page {n} on, the tag needs its password.</source>
        <translation>Ab Seite {n} verlangt der Transponder sein Passwort.</translation>
    </message>
    <message>
        <source>From reader</source>
        <translation>Vom Leser</translation>
    </message>
    <message>
        <source>From the history: {date}, {reader}.</source>
        <translation>Aus dem Verlauf: {date}, {reader}.</translation>
    </message>
    <message>
        <source>Further bytes in the version answer</source>
        <translation>Weitere Bytes in der Versionsantwort</translation>
    </message>
    <message>
        <source>Further bytes of the version</source>
        <translation>Weitere Bytes der Version</translation>
    </message>
    <message>
        <source>Further data, such as a title, is kept unless you change the data model.</source>
        <translation>Weitere Daten, z. B. ein Titel, bleiben erhalten, solange Sie das Datenmodell nicht ändern.</translation>
    </message>
    <message>
        <source>Further entries that were left out: {n}.</source>
        <translation>Weitere ausgelassene Einträge: {n}.</translation>
    </message>
    <message>
        <source>General</source>
        <translation>Allgemein</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Generation</translation>
    </message>
    <message>
        <source>Genuine</source>
        <translation>Echtheit</translation>
    </message>
    <message>
        <source>genuine: signed with the key for {chips}</source>
        <translation>echt: signiert mit dem Schlüssel für {chips}</translation>
    </message>
    <message>
        <source>German</source>
        <translation>Deutsch</translation>
    </message>
    <message>
        <source>Get a challenge</source>
        <translation>Zufallszahl anfordern</translation>
    </message>
    <message>
        <source>Get a data object</source>
        <translation>Datenobjekt abfragen</translation>
    </message>
    <message>
        <source>Get a setting</source>
        <translation>Einstellung abfragen</translation>
    </message>
    <message>
        <source>Get AC controller info</source>
        <translation>AC-Controller-Info abfragen</translation>
    </message>
    <message>
        <source>Get all RF parameters</source>
        <translation>Alle HF-Parameter abfragen</translation>
    </message>
    <message>
        <source>Get CEPAS UID</source>
        <translation>CEPAS-UID abfragen</translation>
    </message>
    <message>
        <source>Get chosen RF parameters</source>
        <translation>Gewählte HF-Parameter abfragen</translation>
    </message>
    <message>
        <source>Get device ID</source>
        <translation>Geräte-ID abfragen</translation>
    </message>
    <message>
        <source>Get firmware functions</source>
        <translation>Firmware-Funktionen abfragen</translation>
    </message>
    <message>
        <source>Get firmware version</source>
        <translation>Firmware-Version abfragen</translation>
    </message>
    <message>
        <source>Get ISO 14443 A UID</source>
        <translation>ISO-14443-A-UID abfragen</translation>
    </message>
    <message>
        <source>Get ISO 14443 B UID</source>
        <translation>ISO-14443-B-UID abfragen</translation>
    </message>
    <message>
        <source>Get ISO 14443-4 card info</source>
        <translation>ISO-14443-4-Karteninfo abfragen</translation>
    </message>
    <message>
        <source>Get ISO 15693 UID</source>
        <translation>ISO-15693-UID abfragen</translation>
    </message>
    <message>
        <source>Get lock status</source>
        <translation>Sperrstatus abfragen</translation>
    </message>
    <message>
        <source>Get lock status of block {n} of {uid}</source>
        <translation>Sperrstatus für Block {n} von {uid} abfragen</translation>
    </message>
    <message>
        <source>Get lock status of blocks {n} of {uid}</source>
        <translation>Sperrstatus für Blöcke {n} von {uid} abfragen</translation>
    </message>
    <message>
        <source>Get reader info</source>
        <translation>Leserinfo abfragen</translation>
    </message>
    <message>
        <source>Get RF decoder info</source>
        <translation>HF-Decoder-Info abfragen</translation>
    </message>
    <message>
        <source>Get serial number</source>
        <translation>Seriennummer abfragen</translation>
    </message>
    <message>
        <source>Get software version</source>
        <translation>Softwareversion abfragen</translation>
    </message>
    <message>
        <source>Get SRI UID</source>
        <translation>SRI-UID abfragen</translation>
    </message>
    <message>
        <source>Get system information</source>
        <translation>Systeminformation abfragen</translation>
    </message>
    <message>
        <source>Get system information of {uid}</source>
        <translation>Systeminformation von {uid} abfragen</translation>
    </message>
    <message>
        <source>Get the ATS or its historical bytes</source>
        <translation>ATS oder historische Bytes abfragen</translation>
    </message>
    <message>
        <source>Get the card&apos;s state</source>
        <translation>Zustand der Karte abfragen</translation>
    </message>
    <message>
        <source>Get the chip&apos;s status</source>
        <translation>Status des Chips abfragen</translation>
    </message>
    <message>
        <source>Get the chip&apos;s version</source>
        <translation>Version des Chips abfragen</translation>
    </message>
    <message>
        <source>Get the firmware version</source>
        <translation>Firmware-Version abfragen</translation>
    </message>
    <message>
        <source>Get the free memory</source>
        <translation>Freien Speicher abfragen</translation>
    </message>
    <message>
        <source>Get the key settings</source>
        <translation>Schlüsseleinstellungen abfragen</translation>
    </message>
    <message>
        <source>Get the LEDs</source>
        <translation>LEDs abfragen</translation>
    </message>
    <message>
        <source>Get the lock status from block {block}</source>
        <translation>Sperrstatus ab Block {block} abfragen</translation>
    </message>
    <message>
        <source>Get the operating parameter</source>
        <translation>Betriebsparameter abfragen</translation>
    </message>
    <message>
        <source>Get the power-up mode</source>
        <translation>Einschaltmodus abfragen</translation>
    </message>
    <message>
        <source>Get the result of the last write</source>
        <translation>Letztes Schreibergebnis abfragen</translation>
    </message>
    <message>
        <source>Get the serial number</source>
        <translation>Seriennummer abfragen</translation>
    </message>
    <message>
        <source>Get the setting {item} of {section}</source>
        <translation>Einstellung {item} von {section} abfragen</translation>
    </message>
    <message>
        <source>Get the setting: {setting}</source>
        <translation>Einstellung abfragen: {setting}</translation>
    </message>
    <message>
        <source>Get the settings of file {file}</source>
        <translation>Einstellungen von Datei {file} abfragen</translation>
    </message>
    <message>
        <source>Get the system information</source>
        <translation>Systeminformation abfragen</translation>
    </message>
    <message>
        <source>Get the UID</source>
        <translation>UID abfragen</translation>
    </message>
    <message>
        <source>Get the value of file {file}</source>
        <translation>Wert von Datei {file} abfragen</translation>
    </message>
    <message>
        <source>Get the version</source>
        <translation>Version abfragen</translation>
    </message>
    <message>
        <source>Get the version of key {key}</source>
        <translation>Version von Schlüssel {key} abfragen</translation>
    </message>
    <message>
        <source>Get Topaz UID</source>
        <translation>Topaz-UID abfragen</translation>
    </message>
    <message>
        <source>Get USB controller info</source>
        <translation>USB-Controller-Info abfragen</translation>
    </message>
    <message>
        <source>Get version</source>
        <translation>Version abfragen</translation>
    </message>
    <message>
        <source>GIGA-TMS readers have no command for inputs.</source>
        <translation>GIGA-TMS-Leser haben keinen Befehl für Eingänge.</translation>
    </message>
    <message>
        <source>GIGA-TMS readers have no command for outputs.</source>
        <translation>GIGA-TMS-Leser haben keinen Befehl für Ausgänge.</translation>
    </message>
    <message>
        <source>GIGA-TMS readers have no command to measure the antenna.</source>
        <translation>GIGA-TMS-Leser haben keinen Befehl zum Messen der Antenne.</translation>
    </message>
    <message>
        <source>GiS readers have no command to measure the antenna.</source>
        <translation>GiS-Leser haben keinen Befehl zum Messen der Antenne.</translation>
    </message>
    <message>
        <source>Give a FILE, or - for standard input.</source>
        <translation>Geben Sie FILE an, oder - für die Standardeingabe.</translation>
    </message>
    <message>
        <source>Give a FILE, or --family with --request or --response.</source>
        <translation>Geben Sie FILE an, oder --family mit --request oder --response.</translation>
    </message>
    <message>
        <source>Give a name such as COM3, /dev/ttyUSB0 or socket://host:port.</source>
        <translation>Geben Sie einen Namen wie COM3, /dev/ttyUSB0 oder socket://host:port an.</translation>
    </message>
    <message>
        <source>Give each tag&apos;s number at a door with this profile.</source>
        <translation>Die Nummer jedes Transponders an einer Tür mit diesem Profil angeben.</translation>
    </message>
    <message>
        <source>Give either --block and HEX, or --url, --text, --item-id, --dump or --erase.</source>
        <translation>Geben Sie entweder --block und HEX an oder --url, --text, --item-id, --dump oder --erase.</translation>
    </message>
    <message>
        <source>Give either --port, or --profile and --dump.</source>
        <translation>Geben Sie entweder --port an oder --profile und --dump.</translation>
    </message>
    <message>
        <source>Give one --want for each UID.</source>
        <translation>Geben Sie zu jeder UID ein --want an.</translation>
    </message>
    <message>
        <source>Give one of --new-password, --remove and --read-only.</source>
        <translation>Geben Sie --new-password, --remove oder --read-only an.</translation>
    </message>
    <message>
        <source>Give only one of --new-password, --remove and --read-only.</source>
        <translation>Geben Sie nur eine der Optionen --new-password, --remove und --read-only an.</translation>
    </message>
    <message>
        <source>Give the adapter a udev rule with TAG+=&quot;uaccess&quot;, then plug it in again.</source>
        <translation>Geben Sie dem Adapter eine udev-Regel mit TAG+=&quot;uaccess&quot; und stecken Sie ihn neu ein.</translation>
    </message>
    <message>
        <source>Give the language as a code, such as en or de.</source>
        <translation>Geben Sie die Sprache als Kürzel an, z. B. de oder en.</translation>
    </message>
    <message>
        <source>Give the part and the number of parts, such as 2/3.</source>
        <translation>Geben Sie den Teil und die Zahl der Teile an, z. B. 2/3.</translation>
    </message>
    <message>
        <source>Give the reader&apos;s password with --reader-password.</source>
        <translation>Geben Sie das Passwort des Lesers mit --reader-password an.</translation>
    </message>
    <message>
        <source>Given name</source>
        <translation>Vorname</translation>
    </message>
    <message>
        <source>Gives a card&apos;s SAK in the inventory</source>
        <translation>Nennt das SAK einer Karte im Inventory</translation>
    </message>
    <message>
        <source>Gives a longer version answer.</source>
        <translation>Gibt eine längere Versionsantwort.</translation>
    </message>
    <message>
        <source>Gives an empty answer to the chip&apos;s search for a card.</source>
        <translation>Gibt auf die Kartensuche des Chips eine leere Antwort.</translation>
    </message>
    <message>
        <source>Gives an empty firmware text.</source>
        <translation>Gibt einen leeren Firmware-Text.</translation>
    </message>
    <message>
        <source>Gives an ISO 15693 UID with E0 first.</source>
        <translation>Gibt eine ISO-15693-UID mit E0 zuerst aus.</translation>
    </message>
    <message>
        <source>Gives its operating parameter without a status word.</source>
        <translation>Gibt seinen Betriebsparameter ohne Statuswort aus.</translation>
    </message>
    <message>
        <source>Gives only two bits of a card&apos;s SAK in an inventory.</source>
        <translation>Nennt im Inventory nur zwei Bits vom SAK einer Karte.</translation>
    </message>
    <message>
        <source>Go on</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Go on to the door test</source>
        <translation>Weiter zum Türtest</translation>
    </message>
    <message>
        <source>Go on without settings</source>
        <translation>Ohne Einstellungen fortfahren</translation>
    </message>
    <message>
        <source>Go to block</source>
        <translation>Gehe zu Block</translation>
    </message>
    <message>
        <source>Go to the report</source>
        <translation>Zum Protokoll</translation>
    </message>
    <message>
        <source>Got unexpected extra argument ({args})</source>
        <translation>Überzähliges Argument ({args})</translation>
    </message>
    <message>
        <source>Got unexpected extra arguments ({args})</source>
        <translation>Überzählige Argumente ({args})</translation>
    </message>
    <message>
        <source>Green is on in the first phase</source>
        <translation>Grün ist in der ersten Phase an</translation>
    </message>
    <message>
        <source>Green LED</source>
        <translation>Grüne LED</translation>
    </message>
    <message>
        <source>Green LED on a tag</source>
        <translation>Grüne LED bei Transponder</translation>
    </message>
    <message>
        <source>Green LED rate</source>
        <translation>Takt der grünen LED</translation>
    </message>
    <message>
        <source>Grid position (× 302 µs)</source>
        <translation>Rasterposition (× 302 µs)</translation>
    </message>
    <message>
        <source>Groups of settings</source>
        <translation>Einstellungsgruppen</translation>
    </message>
    <message>
        <source>Half written</source>
        <translation>Halb geschrieben</translation>
    </message>
    <message>
        <source>Halt</source>
        <translation>Anhalten (HALT)</translation>
    </message>
    <message>
        <source>Halt the selected card</source>
        <translation>Selektierte Karte anhalten (Halt)</translation>
    </message>
    <message>
        <source>Hand over</source>
        <translation>Übergabe</translation>
    </message>
    <message>
        <source>Handle ISO 14443-4 cards</source>
        <translation>ISO 14443-4 unterstützen</translation>
    </message>
    <message>
        <source>Handle MIFARE Classic</source>
        <translation>MIFARE Classic unterstützen</translation>
    </message>
    <message>
        <source>Handle MIFARE Ultralight</source>
        <translation>MIFARE Ultralight unterstützen</translation>
    </message>
    <message>
        <source>Handle my-d proximity</source>
        <translation>my-d proximity unterstützen</translation>
    </message>
    <message>
        <source>Handover report</source>
        <translation>Übergabeprotokoll</translation>
    </message>
    <message>
        <source>Hardware version</source>
        <translation>Hardwareversion</translation>
    </message>
    <message>
        <source>Has only the first 12 reader-mode parameters.</source>
        <translation>Hat nur die ersten 12 Lesermodus-Parameter.</translation>
    </message>
    <message>
        <source>Has the command Get Software Version</source>
        <translation>Hat den Befehl Get Software Version</translation>
    </message>
    <message>
        <source>Has these settings already, and will only be checked</source>
        <translation>Hat diese Einstellungen schon und wird nur geprüft</translation>
    </message>
    <message>
        <source>Header</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Health</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Heard on this line: {what}.</source>
        <translation>Auf dieser Leitung gehört: {what}.</translation>
    </message>
    <message>
        <source>Helps to find the read range by ear.</source>
        <translation>Hilft, die Reichweite nach Gehör zu finden.</translation>
    </message>
    <message>
        <source>Here</source>
        <translation>Hier</translation>
    </message>
    <message>
        <source>Hex</source>
        <translation>Hex</translation>
    </message>
    <message>
        <source>hex</source>
        <translation>hexadezimal</translation>
    </message>
    <message>
        <source>Hex digits are typed as A to F.</source>
        <translation>Hex-Ziffern werden als A bis F getippt.</translation>
    </message>
    <message>
        <source>hex digits as text</source>
        <translation>Hex-Ziffern als Text</translation>
    </message>
    <message>
        <source>Hex reversed</source>
        <translation>Hex rückwärts</translation>
    </message>
    <message>
        <source>hexadecimal</source>
        <translation>hexadezimal</translation>
    </message>
    <message>
        <source>hexadecimal, lower case</source>
        <translation>hexadezimal, klein</translation>
    </message>
    <message>
        <source>hidden</source>
        <translation>verdeckt</translation>
    </message>
    <message>
        <source>Hide</source>
        <translation>Ausblenden</translation>
    </message>
    <message>
        <source>Hide polling</source>
        <translation>Ohne Polling</translation>
    </message>
    <message>
        <source>Hides every ISO 15693 tag with another AFI.</source>
        <translation>Blendet alle ISO-15693-Transponder mit anderer AFI aus.</translation>
    </message>
    <message>
        <source>high</source>
        <translation>hoch</translation>
    </message>
    <message>
        <source>high byte first {n}</source>
        <translation>High-Byte zuerst {n}</translation>
    </message>
    <message>
        <source>High data rate</source>
        <translation>Hohe Datenrate</translation>
    </message>
    <message>
        <source>Higher is better.</source>
        <translation>Höher ist besser.</translation>
    </message>
    <message>
        <source>Highest rate from the card</source>
        <translation>Höchste Rate von der Karte</translation>
    </message>
    <message>
        <source>Highest rate to the card</source>
        <translation>Höchste Rate zur Karte</translation>
    </message>
    <message>
        <source>Historical bytes</source>
        <translation>Historische Bytes</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Hold a tag still, at the greatest distance at which it must work.</source>
        <translation>Halten Sie einen Transponder ruhig im größten nötigen Abstand.</translation>
    </message>
    <message>
        <source>Hold a tag where users will present it, and press Start.</source>
        <translation>Halten Sie einen Transponder wie im Betrieb vor und drücken Sie „Start“.</translation>
    </message>
    <message>
        <source>Hold a tag where users will present it.</source>
        <translation>Halten Sie einen Transponder wie im Betrieb vor den Leser.</translation>
    </message>
    <message>
        <source>Hold the badge to the reader, and keep it there.</source>
        <translation>Halten Sie den Ausweis an den Leser, und lassen Sie ihn dort.</translation>
    </message>
    <message>
        <source>Hold the card still and read it again.</source>
        <translation>Halten Sie die Karte ruhig und lesen Sie sie erneut.</translation>
    </message>
    <message>
        <source>Home</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>hotel</source>
        <translation>Hotel</translation>
    </message>
    <message>
        <source>How long a card gets to wake after the field comes on.</source>
        <translation>So lange darf eine Karte nach dem Einschalten des Felds anlaufen.</translation>
    </message>
    <message>
        <source>How strong a second tag must be to count as a collision.</source>
        <translation>Wie stark ein zweiter Transponder sein muss, um als Kollision zu gelten.</translation>
    </message>
    <message>
        <source>How the bits are framed on the data/clock wires.</source>
        <translation>Wie die Bits auf den Daten/Takt-Leitungen eingerahmt werden.</translation>
    </message>
    <message>
        <source>How the bytes become characters.</source>
        <translation>Wie aus den Bytes Zeichen werden.</translation>
    </message>
    <message>
        <source>How the file is protected.</source>
        <translation>Wie die Datei geschützt ist.</translation>
    </message>
    <message>
        <source>How the number is made</source>
        <translation>So entsteht die Nummer</translation>
    </message>
    <message>
        <source>How the UID is typed.</source>
        <translation>Wie die UID getippt wird.</translation>
    </message>
    <message>
        <source>How this chip stores its protection is not confirmed by a source. The tag may end up protected in another way than you ask for, so try it on a spare tag first.</source>
        <translation>Wie dieser Chip seinen Schutz speichert, ist durch keine Quelle bestätigt. Der Transponder kann danach anders geschützt sein als gewünscht. Probieren Sie es zuerst an einem entbehrlichen Transponder aus.</translation>
    </message>
    <message>
        <source>How well does a tag read here?</source>
        <translation>Wie gut wird ein Transponder hier gelesen?</translation>
    </message>
    <message>
        <source>I-Code1: blocks</source>
        <translation>I-Code1: Blöcke</translation>
    </message>
    <message>
        <source>I-Code1: UID</source>
        <translation>I-Code1: UID</translation>
    </message>
    <message>
        <source>Identify</source>
        <translation>Identifizieren</translation>
    </message>
    <message>
        <source>Idle: buzzer</source>
        <translation>Ruhe: Summer</translation>
    </message>
    <message>
        <source>Idle: buzzer rate</source>
        <translation>Ruhe: Takt Summer</translation>
    </message>
    <message>
        <source>Idle: green LED</source>
        <translation>Ruhe: grüne LED</translation>
    </message>
    <message>
        <source>Idle: green rate</source>
        <translation>Ruhe: Takt Grün</translation>
    </message>
    <message>
        <source>Idle: red LED</source>
        <translation>Ruhe: rote LED</translation>
    </message>
    <message>
        <source>Idle: red rate</source>
        <translation>Ruhe: Takt Rot</translation>
    </message>
    <message>
        <source>If a tag is lost, add --again ROW.</source>
        <translation>Ist ein Transponder verloren, fügen Sie --again ZEILE hinzu.</translation>
    </message>
    <message>
        <source>If it does, the number is {number}.</source>
        <translation>Falls ja, lautet die Nummer {number}.</translation>
    </message>
    <message>
        <source>If it is a raw memory image of an ISO 15693 tag, give its block size.</source>
        <translation>Falls es ein rohes Speicherabbild eines ISO-15693-Transponders ist, geben Sie die Blockgröße an.</translation>
    </message>
    <message>
        <source>If it is wrong, all cards may send the same number. Prove it with two cards.</source>
        <translation>Ist sie falsch, senden möglicherweise alle Karten dieselbe Nummer. Prüfen Sie es mit zwei Karten.</translation>
    </message>
    <message>
        <source>If it replaces another reader, restore that one&apos;s settings.</source>
        <translation>Ersetzt er einen anderen Leser, stellen Sie dessen Einstellungen wieder her.</translation>
    </message>
    <message>
        <source>If none is, save the list as “CSV UTF-8”.</source>
        <translation>Wenn keine stimmt, speichern Sie die Liste als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>If such a tag is lost or faulty, select its row and do it again.</source>
        <translation>Ist ein solcher Transponder verloren oder defekt, wählen Sie seine Zeile und wiederholen Sie sie.</translation>
    </message>
    <message>
        <source>If the RF field was off, it is on now.</source>
        <translation>Falls das HF-Feld aus war, ist es jetzt an.</translation>
    </message>
    <message>
        <source>If the tags have one</source>
        <translation>Falls vorhanden</translation>
    </message>
    <message>
        <source>If this is its kill password, writing it to page {n} kills the tag permanently.</source>
        <translation>Ist dies sein Kill-Passwort, legt das Schreiben in Seite {n} den Transponder dauerhaft still.</translation>
    </message>
    <message>
        <source>If you know the port, or it is on the network.</source>
        <translation>Wenn Sie den Port kennen oder er im Netzwerk liegt.</translation>
    </message>
    <message>
        <source>If you start anew, the rows that are done go onto a second tag each.</source>
        <translation>Wenn Sie neu beginnen, kommen die fertigen Zeilen auf je einen zweiten Transponder.</translation>
    </message>
    <message>
        <source>If “{name}” is on another port now, connect to it there first.</source>
        <translation>Wenn „{name}“ jetzt an einem anderen Port hängt, verbinden Sie ihn zuerst dort.</translation>
    </message>
    <message>
        <source>Ignores the high byte of an ISO 15693 block&apos;s number.</source>
        <translation>Ignoriert das höherwertige Byte einer ISO-15693-Blocknummer.</translation>
    </message>
    <message>
        <source>In a spreadsheet, save it as “CSV UTF-8”.</source>
        <translation>Speichern Sie sie in der Tabellenkalkulation als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>In hex</source>
        <translation>In Hex</translation>
    </message>
    <message>
        <source>in hex</source>
        <translation>in Hex</translation>
    </message>
    <message>
        <source>In hex, as sent to the tag</source>
        <translation>Hex, wie an den Transponder gesendet</translation>
    </message>
    <message>
        <source>in hex; a profile holds no keys</source>
        <translation>in Hex; ein Profil enthält keine Schlüssel</translation>
    </message>
    <message>
        <source>In reader mode it sends each tag on its own. Lasts until the power is cut.</source>
        <translation>Im Lesermodus sendet er jeden Transponder selbstständig. Gilt bis zum Ausschalten.</translation>
    </message>
    <message>
        <source>In reader mode, reverses the bytes before it cuts them</source>
        <translation>Dreht im Lesermodus die Bytes um, bevor er sie kürzt</translation>
    </message>
    <message>
        <source>In reader mode, reverses the bytes before it cuts them to length.</source>
        <translation>Kehrt im Lesermodus die Bytes um, bevor er sie kürzt.</translation>
    </message>
    <message>
        <source>In scan mode, “least significant first” reverses</source>
        <translation>Im Scan-Modus kehrt „niederwertigstes zuerst“ um</translation>
    </message>
    <message>
        <source>In scan mode, “least significant first” reverses each block before the bytes are chosen.</source>
        <translation>Im Scan-Modus kehrt „niederwertigstes zuerst“ jeden Block um, bevor die Bytes gewählt werden.</translation>
    </message>
    <message>
        <source>in stock</source>
        <translation>im Bestand</translation>
    </message>
    <message>
        <source>In the last run, {percent:.0f} % of the tries succeeded</source>
        <translation>In der letzten Messung gelangen {percent:.0f} % der Versuche</translation>
    </message>
    <message>
        <source>in the reverse order of the inventory</source>
        <translation>in umgekehrter Reihenfolge zum Inventory</translation>
    </message>
    <message>
        <source>inactive</source>
        <translation>inaktiv</translation>
    </message>
    <message>
        <source>Include tags that lie still</source>
        <translation>Auch liegende Transponder</translation>
    </message>
    <message>
        <source>Include the address, baud rate and parity.</source>
        <translation>Auch Adresse, Baudrate und Parität.</translation>
    </message>
    <message>
        <source>Include the reserved bits, if the profile has them.</source>
        <translation>Auch die reservierten Bits, falls das Profil sie enthält.</translation>
    </message>
    <message>
        <source>Increment</source>
        <translation>Erhöhen</translation>
    </message>
    <message>
        <source>increment</source>
        <translation>erhöhen</translation>
    </message>
    <message>
        <source>Increment block {block}</source>
        <translation>Block {block} inkrementieren</translation>
    </message>
    <message>
        <source>Increment counter {counter}</source>
        <translation>Zähler {counter} erhöhen</translation>
    </message>
    <message>
        <source>Increment or decrement this value…</source>
        <translation>Diesen Wert erhöhen oder verringern…</translation>
    </message>
    <message>
        <source>Increment value of block {n} by {amount}</source>
        <translation>Wert in Block {n} um {amount} erhöhen</translation>
    </message>
    <message>
        <source>Increment value of block {n} by {amount}, into block {destination}</source>
        <translation>Wert in Block {n} um {amount} erhöhen und in Block {destination} ablegen</translation>
    </message>
    <message>
        <source>Infineon&apos;s own commands</source>
        <translation>Infineon-eigene Befehle</translation>
    </message>
    <message>
        <source>Info flags</source>
        <translation>Info-Flags</translation>
    </message>
    <message>
        <source>Input 1</source>
        <translation>Eingang 1</translation>
    </message>
    <message>
        <source>Input 1 active</source>
        <translation>Eingang 1 aktiv</translation>
    </message>
    <message>
        <source>Input 1 always drives the green LED.</source>
        <translation>Eingang 1 steuert immer die grüne LED.</translation>
    </message>
    <message>
        <source>Input 1 changed</source>
        <translation>Eingang 1 geändert</translation>
    </message>
    <message>
        <source>Input 1 switches on</source>
        <translation>Eingang 1 schaltet</translation>
    </message>
    <message>
        <source>Input 2</source>
        <translation>Eingang 2</translation>
    </message>
    <message>
        <source>Input 2 active</source>
        <translation>Eingang 2 aktiv</translation>
    </message>
    <message>
        <source>Input 2 always drives the red LED.</source>
        <translation>Eingang 2 steuert immer die rote LED.</translation>
    </message>
    <message>
        <source>Input 2 changed</source>
        <translation>Eingang 2 geändert</translation>
    </message>
    <message>
        <source>Input 2 switches on</source>
        <translation>Eingang 2 schaltet</translation>
    </message>
    <message>
        <source>Input 3</source>
        <translation>Eingang 3</translation>
    </message>
    <message>
        <source>Input 3 active</source>
        <translation>Eingang 3 aktiv</translation>
    </message>
    <message>
        <source>Input 3 changed</source>
        <translation>Eingang 3 geändert</translation>
    </message>
    <message>
        <source>Input 3 switches on</source>
        <translation>Eingang 3 schaltet</translation>
    </message>
    <message>
        <source>Input 4</source>
        <translation>Eingang 4</translation>
    </message>
    <message>
        <source>Input 5</source>
        <translation>Eingang 5</translation>
    </message>
    <message>
        <source>Input 6</source>
        <translation>Eingang 6</translation>
    </message>
    <message>
        <source>Input 7</source>
        <translation>Eingang 7</translation>
    </message>
    <message>
        <source>Input/output error</source>
        <translation>Ein-/Ausgabefehler</translation>
    </message>
    <message>
        <source>Input: buzzer rate</source>
        <translation>Eingang: Takt Summer</translation>
    </message>
    <message>
        <source>Input: green rate</source>
        <translation>Eingang: Takt Grün</translation>
    </message>
    <message>
        <source>Input: red rate</source>
        <translation>Eingang: Takt Rot</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingänge</translation>
    </message>
    <message>
        <source>Inputs 7 to 0</source>
        <translation>Eingänge 7 bis 0</translation>
    </message>
    <message>
        <source>Insert a control character</source>
        <translation>Steuerzeichen einfügen</translation>
    </message>
    <message>
        <source>Insert column</source>
        <translation>Spalte einfügen</translation>
    </message>
    <message>
        <source>inserted</source>
        <translation>eingesetzt</translation>
    </message>
    <message>
        <source>Install the packages pcscd and libccid, then run: sudo systemctl start pcscd.socket</source>
        <translation>Installieren Sie die Pakete pcscd und libccid und führen Sie dann aus: sudo systemctl start pcscd.socket</translation>
    </message>
    <message>
        <source>Install them, then start again:</source>
        <translation>Installieren Sie diese, und starten Sie dann erneut:</translation>
    </message>
    <message>
        <source>Installer</source>
        <translation>Errichter</translation>
    </message>
    <message>
        <source>Installer&apos;s signature</source>
        <translation>Unterschrift Errichter</translation>
    </message>
    <message>
        <source>instead of the usual one</source>
        <translation>statt des üblichen</translation>
    </message>
    <message>
        <source>Interface</source>
        <translation>Schnittstelle</translation>
    </message>
    <message>
        <source>internal</source>
        <translation>intern</translation>
    </message>
    <message>
        <source>Internal antenna</source>
        <translation>Interne Antenne</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Unterbrochen.</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>ungültig</translation>
    </message>
    <message>
        <source>Invalid value for {param_hint}: {message}</source>
        <translation>Ungültiger Wert für {param_hint}: {message}</translation>
    </message>
    <message>
        <source>Inventory</source>
        <translation>Inventory</translation>
    </message>
    <message>
        <source>inventory</source>
        <translation>Inventory</translation>
    </message>
    <message>
        <source>Inverted bits mean that the wires D0 and D1 are swapped.</source>
        <translation>Invertierte Bits bedeuten, dass die Adern D0 und D1 vertauscht sind.</translation>
    </message>
    <message>
        <source>Invoice number</source>
        <translation>Rechnungsnummer</translation>
    </message>
    <message>
        <source>Is a directory</source>
        <translation>Das ist ein Ordner</translation>
    </message>
    <message>
        <source>ISO 14443 A</source>
        <translation>ISO 14443 A</translation>
    </message>
    <message>
        <source>ISO 14443 A card</source>
        <translation>ISO-14443-A-Karte</translation>
    </message>
    <message>
        <source>ISO 14443 A frame {frame}</source>
        <translation>ISO-14443-A-Rahmen {frame}</translation>
    </message>
    <message>
        <source>ISO 14443 A frames</source>
        <translation>Rahmen nach ISO 14443 A</translation>
    </message>
    <message>
        <source>ISO 14443 A transparent</source>
        <translation>ISO 14443 A transparent</translation>
    </message>
    <message>
        <source>ISO 14443 B</source>
        <translation>ISO 14443 B</translation>
    </message>
    <message>
        <source>ISO 14443 B card</source>
        <translation>ISO-14443-B-Karte</translation>
    </message>
    <message>
        <source>ISO 14443 B frame {frame}</source>
        <translation>ISO-14443-B-Rahmen {frame}</translation>
    </message>
    <message>
        <source>ISO 14443 B frames</source>
        <translation>Rahmen nach ISO 14443 B</translation>
    </message>
    <message>
        <source>ISO 14443 B transparent</source>
        <translation>ISO 14443 B transparent</translation>
    </message>
    <message>
        <source>ISO 14443-4 block {frame}</source>
        <translation>ISO-14443-4-Block {frame}</translation>
    </message>
    <message>
        <source>ISO 14443-4 blocks carry their CRC</source>
        <translation>ISO-14443-4-Blöcke enthalten ihre CRC</translation>
    </message>
    <message>
        <source>ISO 14443-4 blocks carry their CRC both ways.</source>
        <translation>ISO-14443-4-Blöcke enthalten in beiden Richtungen ihre CRC.</translation>
    </message>
    <message>
        <source>ISO 14443-4 blocks from the card keep their CRC.</source>
        <translation>ISO-14443-4-Blöcke von der Karte behalten ihre CRC.</translation>
    </message>
    <message>
        <source>ISO 14443-4 card</source>
        <translation>Karte nach ISO 14443-4</translation>
    </message>
    <message>
        <source>ISO 15693</source>
        <translation>ISO 15693</translation>
    </message>
    <message>
        <source>ISO 15693 command 0x{code:02X}</source>
        <translation>ISO-15693-Befehl 0x{code:02X}</translation>
    </message>
    <message>
        <source>ISO 15693 frame {frame}</source>
        <translation>ISO-15693-Rahmen {frame}</translation>
    </message>
    <message>
        <source>ISO 15693 frames</source>
        <translation>Rahmen nach ISO 15693</translation>
    </message>
    <message>
        <source>ISO 15693 inventory</source>
        <translation>ISO-15693-Inventory</translation>
    </message>
    <message>
        <source>ISO 15693 modulation and coding</source>
        <translation>ISO 15693: Modulation, Codierung</translation>
    </message>
    <message>
        <source>ISO 15693 raw request</source>
        <translation>ISO-15693-Rohanfrage</translation>
    </message>
    <message>
        <source>ISO 15693 tag</source>
        <translation>ISO-15693-Transponder</translation>
    </message>
    <message>
        <source>ISO 15693 transparent</source>
        <translation>ISO 15693 transparent</translation>
    </message>
    <message>
        <source>ISO 15693: blocks</source>
        <translation>ISO 15693: Blöcke</translation>
    </message>
    <message>
        <source>ISO 15693: UID</source>
        <translation>ISO 15693: UID</translation>
    </message>
    <message>
        <source>ISO 28560-3 (Danish model)</source>
        <translation>ISO 28560-3 (Dänisches Datenmodell)</translation>
    </message>
    <message>
        <source>ISO 7816 applications</source>
        <translation>ISO-7816-Anwendungen</translation>
    </message>
    <message>
        <source>It can be opened again later.</source>
        <translation>Sie lässt sich später wieder öffnen.</translation>
    </message>
    <message>
        <source>It can:</source>
        <translation>Funktionen:</translation>
    </message>
    <message>
        <source>It cannot be read back. If it is a password, either the old or the new one may now be valid.</source>
        <translation>Er lässt sich nicht zurücklesen. Ist es ein Passwort, kann jetzt das alte oder das neue gelten.</translation>
    </message>
    <message>
        <source>It continues a chunked record that has no beginning.</source>
        <translation>Er setzt einen gestückelten Eintrag fort, dessen Anfang fehlt.</translation>
    </message>
    <message>
        <source>It does not appear in an inventory until it gets its privacy password.</source>
        <translation>Er erscheint in keinem Inventory, bis er sein Privacy-Passwort erhält.</translation>
    </message>
    <message>
        <source>It does not begin with BEGIN:VCARD.</source>
        <translation>Er beginnt nicht mit BEGIN:VCARD.</translation>
    </message>
    <message>
        <source>it ends too early</source>
        <translation>die Daten enden zu früh</translation>
    </message>
    <message>
        <source>It has 4, 7, 8 or 10 bytes, such as 5A3C91E7.</source>
        <translation>Sie hat 4, 7, 8 oder 10 Bytes, z. B. 5A3C91E7.</translation>
    </message>
    <message>
        <source>It has a risk that the review did not show.</source>
        <translation>Bei ihm besteht ein Risiko, das die Prüfung nicht gezeigt hat.</translation>
    </message>
    <message>
        <source>It has more cells than there are column names.</source>
        <translation>Sie hat mehr Zellen, als es Spaltennamen gibt.</translation>
    </message>
    <message>
        <source>It has row {n} already.</source>
        <translation>Er hat bereits Zeile {n}.</translation>
    </message>
    <message>
        <source>It has the settings of {date}.</source>
        <translation>Er hat die Einstellungen vom {date}.</translation>
    </message>
    <message>
        <source>it has {count} byte too many</source>
        <translation>{count} Byte zu viel</translation>
    </message>
    <message>
        <source>it has {count} bytes too many</source>
        <translation>{count} Bytes zu viel</translation>
    </message>
    <message>
        <source>It holds data already.</source>
        <translation>Er enthält bereits Daten.</translation>
    </message>
    <message>
        <source>It holds line settings: with other reserved bits, the reader could become unreachable.</source>
        <translation>Es enthält Schnittstellenparameter: Mit anderen reservierten Bits wäre der Leser möglicherweise nicht mehr erreichbar.</translation>
    </message>
    <message>
        <source>It holds more memory than the limit of {n} KB.</source>
        <translation>Der enthaltene Speicher überschreitet die Grenze von {n} KB.</translation>
    </message>
    <message>
        <source>It holds no address.</source>
        <translation>Er enthält keine Adresse.</translation>
    </message>
    <message>
        <source>It holds no network.</source>
        <translation>Er enthält kein Netzwerk.</translation>
    </message>
    <message>
        <source>It holds the results and what was read from the tag. Keys are masked.</source>
        <translation>Er enthält die Ergebnisse und die vom Transponder gelesenen Daten. Schlüssel sind verdeckt.</translation>
    </message>
    <message>
        <source>It holds {old}.</source>
        <translation>Er enthält {old}.</translation>
    </message>
    <message>
        <source>It is a dump: use `tagbench inspect`.</source>
        <translation>Es ist ein Dump: Verwenden Sie `tagbench inspect`.</translation>
    </message>
    <message>
        <source>It is a log: use `tagbench decode`.</source>
        <translation>Es ist ein Log: Verwenden Sie `tagbench decode`.</translation>
    </message>
    <message>
        <source>It is another chip ({chip}). This batch is for the {wanted}.</source>
        <translation>Es ist ein anderer Chip ({chip}). Diese Serie ist für {wanted}.</translation>
    </message>
    <message>
        <source>It is another door</source>
        <translation>Es ist eine andere Tür</translation>
    </message>
    <message>
        <source>It is behind a password, or this is a smaller chip that has none.</source>
        <translation>Sie liegt hinter einem Passwort, oder dies ist ein kleinerer Chip, der keines hat.</translation>
    </message>
    <message>
        <source>It is locked, or protected by a key or password.</source>
        <translation>Er ist gesperrt oder durch Schlüssel oder Passwort geschützt.</translation>
    </message>
    <message>
        <source>It is not known how this USB reader expects the command {code:02X}.</source>
        <translation>Es ist nicht bekannt, wie dieser USB-Leser den Befehl {code:02X} erwartet.</translation>
    </message>
    <message>
        <source>It is not known whether that was the badge {uid}.</source>
        <translation>Ob das der Ausweis {uid} war, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>It is not sent again unless you re-enter it.</source>
        <translation>Es wird erst wieder gesendet, wenn Sie es neu eingeben.</translation>
    </message>
    <message>
        <source>It is on now, as after a restart of the reader.</source>
        <translation>Es ist jetzt eingeschaltet, wie nach einem Neustart des Lesers.</translation>
    </message>
    <message>
        <source>It is only shown: a change would restart the reader before its check.</source>
        <translation>Wird nur angezeigt: Eine Änderung würde den Leser vor ihrer Prüfung neu starten.</translation>
    </message>
    <message>
        <source>It is paused, and sends nothing at the moment.</source>
        <translation>Der Leser ist angehalten und sendet zurzeit nichts.</translation>
    </message>
    <message>
        <source>It is read at once, and added to the list of tags.</source>
        <translation>Er wird sofort gelesen und in die Liste aufgenommen.</translation>
    </message>
    <message>
        <source>It is read from block 0 of a MIFARE Classic card, so key slot 0 of the reader must hold that sector&apos;s key A.</source>
        <translation>Sie wird aus Block 0 einer MIFARE-Classic-Karte gelesen; Schlüsselplatz 0 des Lesers muss daher Schlüssel A dieses Sektors enthalten.</translation>
    </message>
    <message>
        <source>It is read from the first pages of an Ultralight or NTAG card.</source>
        <translation>Sie wird aus den ersten Seiten einer Ultralight- oder NTAG-Karte gelesen.</translation>
    </message>
    <message>
        <source>It is sent to the tag {uid} only, and not again if it fails. Some chips count wrong attempts, and lock themselves.</source>
        <translation>Es wird nur an den Transponder {uid} gesendet, und nach einem Fehlversuch nicht erneut. Manche Chips zählen Fehlversuche und sperren sich.</translation>
    </message>
    <message>
        <source>It is shown here once the settings have been read.</source>
        <translation>Die Ausgabe erscheint hier, sobald die Einstellungen gelesen sind.</translation>
    </message>
    <message>
        <source>It is text, and has no rows of hex.</source>
        <translation>Der Inhalt ist Text ohne Hex-Zeilen.</translation>
    </message>
    <message>
        <source>It is the same reader</source>
        <translation>Es ist derselbe Leser</translation>
    </message>
    <message>
        <source>It is unknown whether block {number} was written.</source>
        <translation>Es ist unbekannt, ob Block {number} geschrieben wurde.</translation>
    </message>
    <message>
        <source>It is unknown whether blocks {number} were written.</source>
        <translation>Es ist unbekannt, ob die Blöcke {number} geschrieben wurden.</translation>
    </message>
    <message>
        <source>It is unknown whether the command was carried out.</source>
        <translation>Es ist unbekannt, ob der Befehl ausgeführt wurde.</translation>
    </message>
    <message>
        <source>It is unknown whether the tag accepted the change to its {name}.</source>
        <translation>Es ist unbekannt, ob der Transponder die Änderung an {name} übernommen hat.</translation>
    </message>
    <message>
        <source>It is unknown whether the tag&apos;s protection has changed.</source>
        <translation>Es ist unbekannt, ob sich der Schutz des Transponders geändert hat.</translation>
    </message>
    <message>
        <source>It is unknown whether the value, which was {old}, has changed.</source>
        <translation>Es ist unbekannt, ob sich der Wert (zuvor {old}) geändert hat.</translation>
    </message>
    <message>
        <source>It is: {reader}.</source>
        <translation>Es ist: {reader}.</translation>
    </message>
    <message>
        <source>It looks like “{name}” of this run. Without the tick it counts as one more reader.</source>
        <translation>Er gleicht „{name}“ aus diesem Durchlauf. Ohne Haken zählt er als weiterer Leser.</translation>
    </message>
    <message>
        <source>It may be locked, or need the EAS/AFI password.</source>
        <translation>Es ist vielleicht gesperrt oder braucht das EAS/AFI-Passwort.</translation>
    </message>
    <message>
        <source>It may be locked.</source>
        <translation>Es ist vielleicht gesperrt.</translation>
    </message>
    <message>
        <source>It may find no tags until it is plugged in again.</source>
        <translation>Er findet dann womöglich keine Transponder, bis er neu eingesteckt wird.</translation>
    </message>
    <message>
        <source>It must have digits and letters where the computer&apos;s layout has them.</source>
        <translation>Ziffern und Buchstaben müssen dort liegen, wo sie die Belegung des Computers hat.</translation>
    </message>
    <message>
        <source>It needs a DESFire whose applications were listed.</source>
        <translation>Es braucht eine DESFire, deren Anwendungen aufgelistet wurden.</translation>
    </message>
    <message>
        <source>It now works with its stored settings, as after a restart.</source>
        <translation>Er arbeitet jetzt mit den gespeicherten Einstellungen, wie nach einem Neustart.</translation>
    </message>
    <message>
        <source>It protects</source>
        <translation>Geschützt ist</translation>
    </message>
    <message>
        <source>It reads tags for a program</source>
        <translation>Er liest Transponder für ein Programm</translation>
    </message>
    <message>
        <source>It reports the format only while it is paused.</source>
        <translation>Das Format meldet er nur, solange er angehalten ist.</translation>
    </message>
    <message>
        <source>It sends cards now, but will not after a restart.</source>
        <translation>Er sendet jetzt Kartendaten, nach einem Neustart aber nicht mehr.</translation>
    </message>
    <message>
        <source>It sends nothing on its own. A door opens only if its controller asks for tags.</source>
        <translation>Er sendet nichts selbstständig. Eine Tür öffnet nur, wenn ihre Steuerung die Transponder abfragt.</translation>
    </message>
    <message>
        <source>It sent several numbers, so this may be another badge&apos;s.</source>
        <translation>Er hat mehrere Nummern gesendet; diese kann also zu einem anderen Ausweis gehören.</translation>
    </message>
    <message>
        <source>It stops sending when its power is cut.</source>
        <translation>Nach einer Stromunterbrechung sendet der Leser nicht mehr.</translation>
    </message>
    <message>
        <source>It uses no fixed level at present.</source>
        <translation>Er verwendet zurzeit keine feste Stufe.</translation>
    </message>
    <message>
        <source>It was left out.</source>
        <translation>Der Eintrag wurde ausgelassen.</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Mediennummer</translation>
    </message>
    <message>
        <source>Item type</source>
        <translation>Medientyp</translation>
    </message>
    <message>
        <source>Its device server now and then sends a line of text.</source>
        <translation>Sein Geräteserver sendet ab und zu eine Textzeile.</translation>
    </message>
    <message>
        <source>Its fields do not have the lengths or values of their types.</source>
        <translation>Seine Felder haben nicht die Längen oder Werte ihrer Typen.</translation>
    </message>
    <message>
        <source>Its key {slot} (type {kind}) does.</source>
        <translation>Sein Schlüssel {slot} (Typ {kind}) öffnet ihn.</translation>
    </message>
    <message>
        <source>Its language code is cut off.</source>
        <translation>Sein Sprachkürzel ist abgeschnitten.</translation>
    </message>
    <message>
        <source>Its last block is {last}.</source>
        <translation>Sein letzter Block ist {last}.</translation>
    </message>
    <message>
        <source>Its last chunk is missing.</source>
        <translation>Sein letztes Teilstück fehlt.</translation>
    </message>
    <message>
        <source>Its lengths do not fit its type name format.</source>
        <translation>Seine Längen passen nicht zu seinem Typnamenformat (TNF).</translation>
    </message>
    <message>
        <source>Its memory or its files will be shown here, with what each byte means.</source>
        <translation>Hier erscheinen sein Speicher oder seine Dateien, mit der Bedeutung jedes Bytes.</translation>
    </message>
    <message>
        <source>Its MIFARE key was left out: profiles hold no keys.</source>
        <translation>Der MIFARE-Schlüssel wurde ausgelassen: Profile enthalten keine Schlüssel.</translation>
    </message>
    <message>
        <source>Its number</source>
        <translation>Deren Nummer</translation>
    </message>
    <message>
        <source>Its number here is {number}, but {expected} is expected.</source>
        <translation>Seine Nummer ist hier {number}, erwartet wird aber {expected}.</translation>
    </message>
    <message>
        <source>Its number is not known, so it was not compared with {expected}.</source>
        <translation>Seine Nummer ist unbekannt und wurde deshalb nicht mit {expected} verglichen.</translation>
    </message>
    <message>
        <source>Its RS-485 line adds a 00 to each answer.</source>
        <translation>Seine RS-485-Leitung hängt an jede Antwort ein 00 an.</translation>
    </message>
    <message>
        <source>Its settings have changed.</source>
        <translation>Seine Einstellungen haben sich geändert.</translation>
    </message>
    <message>
        <source>Its text is not valid {encoding}.</source>
        <translation>Sein Text ist kein gültiges {encoding}.</translation>
    </message>
    <message>
        <source>Its type name format is the reserved value 7.</source>
        <translation>Sein Typnamenformat (TNF) hat den reservierten Wert 7.</translation>
    </message>
    <message>
        <source>Its UID is random, so the batch could not know it again.</source>
        <translation>Seine UID ist zufällig, daher könnte die Serie ihn nicht wiedererkennen.</translation>
    </message>
    <message>
        <source>Jewel / Topaz</source>
        <translation>Jewel / Topaz</translation>
    </message>
    <message>
        <source>Join its group (sudo usermod -aG {group} $USER), then log in again.</source>
        <translation>Treten Sie seiner Gruppe bei (sudo usermod -aG {group} $USER) und melden Sie sich neu an.</translation>
    </message>
    <message>
        <source>JSON allows no comments.</source>
        <translation>JSON erlaubt keine Kommentare.</translation>
    </message>
    <message>
        <source>Keep the log in this file.</source>
        <translation>Das Log in dieser Datei führen.</translation>
    </message>
    <message>
        <source>Keep the tag still.</source>
        <translation>Halten Sie den Transponder ruhig.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>key A</source>
        <translation>Schlüssel A</translation>
    </message>
    <message>
        <source>Key address in the SAM</source>
        <translation>Schlüsseladresse im SAM</translation>
    </message>
    <message>
        <source>Key address in the tag</source>
        <translation>Schlüsseladresse im Transponder</translation>
    </message>
    <message>
        <source>Key after the UID</source>
        <translation>Taste nach der UID</translation>
    </message>
    <message>
        <source>key B</source>
        <translation>Schlüssel B</translation>
    </message>
    <message>
        <source>Key B can be read, so it opens nothing.</source>
        <translation>Schlüssel B ist lesbar und öffnet daher nichts.</translation>
    </message>
    <message>
        <source>Key before the UID</source>
        <translation>Taste vor der UID</translation>
    </message>
    <message>
        <source>Key between the bytes</source>
        <translation>Taste zwischen den Bytes</translation>
    </message>
    <message>
        <source>Key list</source>
        <translation>Schlüsselliste</translation>
    </message>
    <message>
        <source>Key memory</source>
        <translation>Schlüsselspeicher</translation>
    </message>
    <message>
        <source>Key N of a DESFire application. The card itself is 000000, an NTAG 424 is 000001.</source>
        <translation>Schlüssel N einer DESFire-Anwendung. Die Karte selbst ist 000000, ein NTAG 424 ist 000001.</translation>
    </message>
    <message>
        <source>Key number</source>
        <translation>Schlüsselnummer</translation>
    </message>
    <message>
        <source>Key slot</source>
        <translation>Schlüsselplatz</translation>
    </message>
    <message>
        <source>Key stored: {slot}</source>
        <translation>Schlüssel gespeichert: {slot}</translation>
    </message>
    <message>
        <source>Key type</source>
        <translation>Schlüsseltyp</translation>
    </message>
    <message>
        <source>Key versions</source>
        <translation>Schlüsselversionen</translation>
    </message>
    <message>
        <source>Key {kind} of sector {n} differs: one card rejects the key that the other has.</source>
        <translation>Schlüssel {kind} von Sektor {n} ist verschieden: Eine Karte weist den Schlüssel der anderen ab.</translation>
    </message>
    <message>
        <source>Key {kind} of sectors {n} differs: one card rejects the key that the other has.</source>
        <translation>Schlüssel {kind} der Sektoren {n} ist verschieden: Eine Karte weist den Schlüssel der anderen ab.</translation>
    </message>
    <message>
        <source>key {n}</source>
        <translation>Schlüssel {n}</translation>
    </message>
    <message>
        <source>Keyboard characters</source>
        <translation>Tastaturzeichen</translation>
    </message>
    <message>
        <source>Keyboard format</source>
        <translation>Tastaturformat</translation>
    </message>
    <message>
        <source>Keyboard layout</source>
        <translation>Tastaturbelegung</translation>
    </message>
    <message>
        <source>Keyboard output</source>
        <translation>Tastaturausgabe</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Keys cannot be read from a reader, so no profile holds them. Those that you enter are stored in each reader, and never in the run&apos;s file.</source>
        <translation>Schlüssel lassen sich nicht aus einem Leser auslesen und stehen daher in keinem Profil. Die hier eingegebenen werden in jedem Leser gespeichert, nie in der Datei des Durchlaufs.</translation>
    </message>
    <message>
        <source>Keys cannot be read from a reader, so none were copied. If this door reads protected data from the badge, store its keys now.</source>
        <translation>Schlüssel lassen sich nicht aus einem Leser auslesen, daher wurden keine kopiert. Wenn diese Tür geschützte Daten vom Ausweis liest, speichern Sie jetzt ihre Schlüssel.</translation>
    </message>
    <message>
        <source>Keys in your list: {count}.</source>
        <translation>Schlüssel in Ihrer Liste: {count}.</translation>
    </message>
    <message>
        <source>Keys stored</source>
        <translation>Gespeicherte Schlüssel</translation>
    </message>
    <message>
        <source>Keys stored: {n}.</source>
        <translation>Gespeicherte Schlüssel: {n}.</translation>
    </message>
    <message>
        <source>Keys that are all zeros count as known there, even if never read.</source>
        <translation>Schlüssel aus lauter Nullen gelten dort als bekannt, auch wenn sie nie gelesen wurden.</translation>
    </message>
    <message>
        <source>Kind of card</source>
        <translation>Art der Karte</translation>
    </message>
    <message>
        <source>Kind of request</source>
        <translation>Art der Anfrage</translation>
    </message>
    <message>
        <source>Known: row {n}</source>
        <translation>Bekannt: Zeile {n}</translation>
    </message>
    <message>
        <source>Lacks command 65, and has only 66 00 for that.</source>
        <translation>Hat den Befehl 65 nicht, sondern dafür nur 66 00.</translation>
    </message>
    <message>
        <source>Lacks the commands for serial number, configuration, power-up mode and RF parameters.</source>
        <translation>Hat keine Befehle für Seriennummer, Konfiguration, Einschaltmodus und HF-Parameter.</translation>
    </message>
    <message>
        <source>Lacks the reader-mode commands for the text between blocks.</source>
        <translation>Hat keine Lesermodus-Befehle für den Text zwischen Blöcken.</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Last 8 digits</source>
        <translation>Letzte 8 Ziffern</translation>
    </message>
    <message>
        <source>last 8 digits (as in Paxton Net2)</source>
        <translation>letzte 8 Ziffern (wie bei Paxton Net2)</translation>
    </message>
    <message>
        <source>Last 8 digits, bytes reversed</source>
        <translation>Letzte 8 Ziffern, Bytes rückwärts</translation>
    </message>
    <message>
        <source>Last backup</source>
        <translation>Letzte Sicherung</translation>
    </message>
    <message>
        <source>last byte</source>
        <translation>letztes Byte</translation>
    </message>
    <message>
        <source>Last card</source>
        <translation>Letzte Karte</translation>
    </message>
    <message>
        <source>Last page</source>
        <translation>Letzte Seite</translation>
    </message>
    <message>
        <source>last {count} bytes in order</source>
        <translation>die letzten {count} Bytes vorwärts</translation>
    </message>
    <message>
        <source>last {count} bytes reversed</source>
        <translation>die letzten {count} Bytes rückwärts</translation>
    </message>
    <message>
        <source>last {count} digits</source>
        <translation>letzte {count} Ziffern</translation>
    </message>
    <message>
        <source>Learned about this reader</source>
        <translation>Über diesen Leser ermittelt</translation>
    </message>
    <message>
        <source>least significant first</source>
        <translation>niederwertigstes zuerst</translation>
    </message>
    <message>
        <source>Leave it</source>
        <translation>So lassen</translation>
    </message>
    <message>
        <source>Leave it as it is</source>
        <translation>Unverändert lassen</translation>
    </message>
    <message>
        <source>Leave one tag on the reader, close to it and away from metal.</source>
        <translation>Lassen Sie nur einen Transponder auf dem Leser, nah daran und fern von Metall.</translation>
    </message>
    <message>
        <source>Leave one tag on the reader.</source>
        <translation>Lassen Sie nur einen Transponder auf dem Leser.</translation>
    </message>
    <message>
        <source>Leave only one on it.</source>
        <translation>Lassen Sie nur einen liegen.</translation>
    </message>
    <message>
        <source>Leave only one on it. On the command line, --uid chooses one.</source>
        <translation>Lassen Sie nur einen aufliegen. Auf der Kommandozeile wählt --uid einen aus.</translation>
    </message>
    <message>
        <source>Leave the family out.</source>
        <translation>Lassen Sie die Familie weg.</translation>
    </message>
    <message>
        <source>Leave the reader&apos;s LEDs and buzzer alone.</source>
        <translation>LEDs und Summer des Lesers nicht schalten.</translation>
    </message>
    <message>
        <source>Leave this row out.</source>
        <translation>Diese Zeile auslassen.</translation>
    </message>
    <message>
        <source>Leaves the end mark of a variable frame out of its checksum.</source>
        <translation>Lässt die Endmarke eines variablen Telegramms in der Prüfsumme aus.</translation>
    </message>
    <message>
        <source>LED</source>
        <translation>LED</translation>
    </message>
    <message>
        <source>LED and buzzer</source>
        <translation>LED und Summer</translation>
    </message>
    <message>
        <source>LED and buzzer time (× 100 ms)</source>
        <translation>LED- und Summerzeit (× 100 ms)</translation>
    </message>
    <message>
        <source>LED blinks during access</source>
        <translation>LED blinkt beim Zugriff</translation>
    </message>
    <message>
        <source>LED buzzer relay inputs beep sound light</source>
        <translation>LED Summer Relais Eingänge Piepton Ton Licht</translation>
    </message>
    <message>
        <source>LED shows an active tag</source>
        <translation>LED zeigt einen aktiven Transponder</translation>
    </message>
    <message>
        <source>LED shows polling</source>
        <translation>LED zeigt das Polling</translation>
    </message>
    <message>
        <source>LEDs and beeps</source>
        <translation>LEDs und Signaltöne</translation>
    </message>
    <message>
        <source>LEDs and buzzer come on for two seconds.</source>
        <translation>LEDs und Summer gehen für zwei Sekunden an.</translation>
    </message>
    <message>
        <source>LEDs and buzzer share one timer: the time given last applies to all.</source>
        <translation>LEDs und Summer teilen sich einen Zeitgeber: Die zuletzt genannte Zeit gilt für alle.</translation>
    </message>
    <message>
        <source>LEDs that are on</source>
        <translation>Leuchtende LEDs</translation>
    </message>
    <message>
        <source>LEDs, buzzer and inputs</source>
        <translation>LEDs, Summer, Eingänge</translation>
    </message>
    <message>
        <source>left out</source>
        <translation>ausgelassen</translation>
    </message>
    <message>
        <source>Left out, since this reader does not accept them: {names}.</source>
        <translation>Ausgelassen, da dieser Leser sie nicht übernehmen kann: {names}.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Length of the slot</source>
        <translation>Länge des Zeitschlitzes</translation>
    </message>
    <message>
        <source>Lengthen it if the computer drops characters.</source>
        <translation>Verlängern Sie sie, wenn der Computer Zeichen verliert.</translation>
    </message>
    <message>
        <source>Less-than sign</source>
        <translation>Kleiner-als-Zeichen</translation>
    </message>
    <message>
        <source>Let the program log the bytes in hex, as with socat -x or strace -x.</source>
        <translation>Lassen Sie das Programm die Bytes hexadezimal protokollieren, etwa mit socat -x oder strace -x.</translation>
    </message>
    <message>
        <source>Lets the reader send two cards, and compares the output.</source>
        <translation>Lässt den Leser zwei Karten senden und vergleicht die Ausgabe.</translation>
    </message>
    <message>
        <source>Level {n} is recommended</source>
        <translation>Stufe {n} wird empfohlen</translation>
    </message>
    <message>
        <source>Level {n} is recommended, and is set already</source>
        <translation>Stufe {n} wird empfohlen und ist bereits eingestellt</translation>
    </message>
    <message>
        <source>library</source>
        <translation>Bibliothek</translation>
    </message>
    <message>
        <source>Library data</source>
        <translation>Bibliotheksdaten</translation>
    </message>
    <message>
        <source>library equipment</source>
        <translation>Bibliotheksausstattung</translation>
    </message>
    <message>
        <source>Library item</source>
        <translation>Bibliotheksmedium</translation>
    </message>
    <message>
        <source>library item</source>
        <translation>Bibliotheksmedium</translation>
    </message>
    <message>
        <source>Library item…</source>
        <translation>Bibliotheksmedium…</translation>
    </message>
    <message>
        <source>Library number</source>
        <translation>Bibliotheksnummer</translation>
    </message>
    <message>
        <source>Library tag</source>
        <translation>Bibliotheksetikett</translation>
    </message>
    <message>
        <source>Licensed customer firmware</source>
        <translation>Lizenzierte Kunden-Firmware</translation>
    </message>
    <message>
        <source>Licensed firmware</source>
        <translation>Lizenzierte Firmware</translation>
    </message>
    <message>
        <source>Licensed functions</source>
        <translation>Lizenzierte Funktionen</translation>
    </message>
    <message>
        <source>Licensed tag drivers</source>
        <translation>Lizenzierte Transpondertreiber</translation>
    </message>
    <message>
        <source>Lift the card and place it on the reader again.</source>
        <translation>Heben Sie die Karte ab und legen Sie sie wieder auf den Leser.</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Likely chip</source>
        <translation>Vermutlicher Chip</translation>
    </message>
    <message>
        <source>Line feed</source>
        <translation>Zeilenvorschub</translation>
    </message>
    <message>
        <source>Line settings and the bus address are not copied. Enter keys in step 3.</source>
        <translation>Schnittstellenparameter und Busadresse werden nicht kopiert. Schlüssel geben Sie in Schritt 3 ein.</translation>
    </message>
    <message>
        <source>line {number}</source>
        <translation>Zeile {number}</translation>
    </message>
    <message>
        <source>Line {number} of {file} is damaged.</source>
        <translation>Zeile {number} von {file} ist beschädigt.</translation>
    </message>
    <message>
        <source>Line {n}: {cells}</source>
        <translation>Zeile {n}: {cells}</translation>
    </message>
    <message>
        <source>linear record file</source>
        <translation>Linear Record</translation>
    </message>
    <message>
        <source>Lines skipped, since they hold no bytes: {count} ({lines}).</source>
        <translation>Übersprungene Zeilen, die keine Bytes enthalten: {count} ({lines}).</translation>
    </message>
    <message>
        <source>lines {numbers}</source>
        <translation>Zeilen {numbers}</translation>
    </message>
    <message>
        <source>Link</source>
        <translation>Verbindung</translation>
    </message>
    <message>
        <source>Link errors</source>
        <translation>Übertragungsfehler</translation>
    </message>
    <message>
        <source>List the applications</source>
        <translation>Anwendungen auflisten</translation>
    </message>
    <message>
        <source>List the files</source>
        <translation>Dateien auflisten</translation>
    </message>
    <message>
        <source>List the ISO names</source>
        <translation>ISO-Namen auflisten</translation>
    </message>
    <message>
        <source>List the model&apos;s quirks, and exit.</source>
        <translation>Die Eigenheiten des Modells auflisten und beenden.</translation>
    </message>
    <message>
        <source>List the tags</source>
        <translation>Transponder auflisten</translation>
    </message>
    <message>
        <source>List the tags in the field</source>
        <translation>Transponder im Feld auflisten</translation>
    </message>
    <message>
        <source>List the tags on the reader.</source>
        <translation>Die Transponder auf dem Leser auflisten.</translation>
    </message>
    <message>
        <source>Listen</source>
        <translation>Mithören</translation>
    </message>
    <message>
        <source>Listen only</source>
        <translation>Nur mithören</translation>
    </message>
    <message>
        <source>Listen to a controller and its readers</source>
        <translation>Einer Steuerung und ihren Lesern zuhören</translation>
    </message>
    <message>
        <source>Listening</source>
        <translation>Hört mit</translation>
    </message>
    <message>
        <source>Listening on {port}</source>
        <translation>Hört an {port} mit</translation>
    </message>
    <message>
        <source>Listening on {port}. Nothing is sent.</source>
        <translation>Hört an {port} mit. Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Listening to what the reader sends</source>
        <translation>Ausgabe des Lesers wird empfangen</translation>
    </message>
    <message>
        <source>Listing the content needs a key</source>
        <translation>Der Inhalt lässt sich nur mit Schlüssel auflisten</translation>
    </message>
    <message>
        <source>Lists ST SRI tags first, with a type code and a length that no manual has.</source>
        <translation>Nennt ST-SRI-Transponder zuerst, mit einem Typcode und einer Länge, die in keinem Handbuch stehen.</translation>
    </message>
    <message>
        <source>Lists ST SRI tags, before all others.</source>
        <translation>Nennt ST-SRI-Transponder, vor allen anderen.</translation>
    </message>
    <message>
        <source>Lists tags that stay in the field without a reset</source>
        <translation>Meldet liegende Transponder ohne Reset</translation>
    </message>
    <message>
        <source>Lithuanian</source>
        <translation>Litauisch</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Laden</translation>
    </message>
    <message>
        <source>Load a key</source>
        <translation>Schlüssel laden</translation>
    </message>
    <message>
        <source>Load a key into slot {slot}</source>
        <translation>Schlüssel in Platz {slot} laden</translation>
    </message>
    <message>
        <source>Load into the editor…</source>
        <translation>In den Editor laden…</translation>
    </message>
    <message>
        <source>Load profile</source>
        <translation>Profil laden</translation>
    </message>
    <message>
        <source>Load the content of a dump…</source>
        <translation>Inhalt eines Dumps übernehmen…</translation>
    </message>
    <message>
        <source>Load the old reader&apos;s profile on the Configuration page.</source>
        <translation>Laden Sie das Profil des alten Lesers auf der Seite „Konfiguration“.</translation>
    </message>
    <message>
        <source>Loaded. Edited settings: {count}.</source>
        <translation>Geladen. Geänderte Einstellungen: {count}.</translation>
    </message>
    <message>
        <source>Loan number</source>
        <translation>Fernleihnummer</translation>
    </message>
    <message>
        <source>Loan status</source>
        <translation>Ausleihstatus</translation>
    </message>
    <message>
        <source>Loan status (AFI)</source>
        <translation>Ausleihstatus (AFI)</translation>
    </message>
    <message>
        <source>Local product number</source>
        <translation>Lokale Produktnummer</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Speicherort</translation>
    </message>
    <message>
        <source>Lock a block</source>
        <translation>Block sperren</translation>
    </message>
    <message>
        <source>Lock AFI</source>
        <translation>AFI sperren</translation>
    </message>
    <message>
        <source>Lock bits</source>
        <translation>Sperrbits</translation>
    </message>
    <message>
        <source>Lock bits in page {n} are permanently frozen as they are.</source>
        <translation>Sperrbits in Seite {n} werden dauerhaft im jetzigen Zustand eingefroren.</translation>
    </message>
    <message>
        <source>Lock block {block}</source>
        <translation>Block {block} sperren</translation>
    </message>
    <message>
        <source>Lock block {n} of {uid}</source>
        <translation>Block {n} von {uid} sperren</translation>
    </message>
    <message>
        <source>Lock blocks</source>
        <translation>Blöcke sperren</translation>
    </message>
    <message>
        <source>Lock blocks {n} of {uid}</source>
        <translation>Blöcke {n} von {uid} sperren</translation>
    </message>
    <message>
        <source>Lock DSFID</source>
        <translation>DSFID sperren</translation>
    </message>
    <message>
        <source>Lock its current value…</source>
        <translation>Aktuellen Wert sperren…</translation>
    </message>
    <message>
        <source>Lock NOT TESTED</source>
        <translation>Schloss NICHT GETESTET</translation>
    </message>
    <message>
        <source>Lock permanently</source>
        <translation>Dauerhaft sperren</translation>
    </message>
    <message>
        <source>lock status</source>
        <translation>Sperrstatus</translation>
    </message>
    <message>
        <source>Lock status (01 is locked)</source>
        <translation>Sperrstatus (01 = gesperrt)</translation>
    </message>
    <message>
        <source>Lock status (1 is locked)</source>
        <translation>Sperrstatus (1 = gesperrt)</translation>
    </message>
    <message>
        <source>Lock the AFI</source>
        <translation>AFI sperren</translation>
    </message>
    <message>
        <source>Lock the AFI of {uid}</source>
        <translation>AFI von {uid} sperren</translation>
    </message>
    <message>
        <source>Lock the DSFID</source>
        <translation>DSFID sperren</translation>
    </message>
    <message>
        <source>Lock the DSFID of {uid}</source>
        <translation>DSFID von {uid} sperren</translation>
    </message>
    <message>
        <source>Lock the tag permanently.</source>
        <translation>Den Transponder dauerhaft sperren.</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>locked</source>
        <translation>gesperrt</translation>
    </message>
    <message>
        <source>Locked blocks</source>
        <translation>Gesperrte Blöcke</translation>
    </message>
    <message>
        <source>Locking blocks {n}</source>
        <translation>Blöcke {n} werden gesperrt</translation>
    </message>
    <message>
        <source>Locks</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>Log</translation>
    </message>
    <message>
        <source>Log in</source>
        <translation>Anmelden</translation>
    </message>
    <message>
        <source>Log in to the reader</source>
        <translation>Am Leser anmelden</translation>
    </message>
    <message>
        <source>Log in with the reader&apos;s password.</source>
        <translation>Melden Sie sich mit dem Passwort des Lesers an.</translation>
    </message>
    <message>
        <source>Log in…</source>
        <translation>Anmelden…</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>Longest wait (× 100 ms)</source>
        <translation>Längste Wartezeit (× 100 ms)</translation>
    </message>
    <message>
        <source>Look for an ICODE in privacy mode, or bring it back.</source>
        <translation>Einen ICODE im Privacy-Modus suchen oder zurückholen.</translation>
    </message>
    <message>
        <source>Look for I-Code EPC tags</source>
        <translation>Nach I-Code EPC suchen</translation>
    </message>
    <message>
        <source>Look for I-Code1 tags</source>
        <translation>Nach I-Code1 suchen</translation>
    </message>
    <message>
        <source>Look for ISO 14443 A cards</source>
        <translation>Nach ISO 14443 A suchen</translation>
    </message>
    <message>
        <source>Look for ISO 14443 B cards</source>
        <translation>Nach ISO 14443 B suchen</translation>
    </message>
    <message>
        <source>Look for ISO 15693 tags</source>
        <translation>Nach ISO 15693 suchen</translation>
    </message>
    <message>
        <source>Look for Jewel tags</source>
        <translation>Nach Jewel suchen</translation>
    </message>
    <message>
        <source>Looking for known applications</source>
        <translation>Suche nach bekannten Anwendungen</translation>
    </message>
    <message>
        <source>Looking for tags</source>
        <translation>Transponder werden gesucht</translation>
    </message>
    <message>
        <source>Looking for {type} tags is switched off, under Radio.</source>
        <translation>Die Suche nach Transpondern des Typs {type} ist unter „Funk“ ausgeschaltet.</translation>
    </message>
    <message>
        <source>Looks the sector up in a MIFARE Classic&apos;s application directory.</source>
        <translation>Schlägt den Sektor im Anwendungsverzeichnis einer MIFARE Classic nach.</translation>
    </message>
    <message>
        <source>Loopback port; 0 takes a free one.</source>
        <translation>Loopback-Port; 0 nimmt einen freien.</translation>
    </message>
    <message>
        <source>low byte first {n}</source>
        <translation>Low-Byte zuerst {n}</translation>
    </message>
    <message>
        <source>Low reads farther; high copes with more electrical noise.</source>
        <translation>Niedrig liest weiter; hoch verträgt mehr elektrische Störungen.</translation>
    </message>
    <message>
        <source>LRC</source>
        <translation>LRC</translation>
    </message>
    <message>
        <source>MAD in scan mode</source>
        <translation>MAD im Scan-Modus</translation>
    </message>
    <message>
        <source>Made with</source>
        <translation>Erstellt mit</translation>
    </message>
    <message>
        <source>magnetic stripe, data bits only</source>
        <translation>Magnetstreifen, nur Datenbits</translation>
    </message>
    <message>
        <source>magnetic stripe, track 1</source>
        <translation>Magnetstreifen, Spur 1</translation>
    </message>
    <message>
        <source>magnetic stripe, track 2</source>
        <translation>Magnetstreifen, Spur 2</translation>
    </message>
    <message>
        <source>magnetic stripe, track 2 with zero clocks</source>
        <translation>Magnetstreifen, Spur 2 mit Nulltakten</translation>
    </message>
    <message>
        <source>Magnetic stripe, {count} bits</source>
        <translation>Magnetstreifen, {count} Bits</translation>
    </message>
    <message>
        <source>magnetic tape</source>
        <translation>Magnetband</translation>
    </message>
    <message>
        <source>Make block {n} a value block</source>
        <translation>Block {n} zum Wertblock machen</translation>
    </message>
    <message>
        <source>Make read-only…</source>
        <translation>Schreibschützen…</translation>
    </message>
    <message>
        <source>Make the tag as empty as it can be.</source>
        <translation>Den Transponder so weit wie möglich leeren.</translation>
    </message>
    <message>
        <source>Make this a value block…</source>
        <translation>Zum Wertblock machen…</translation>
    </message>
    <message>
        <source>Maker&apos;s data</source>
        <translation>Herstellerdaten</translation>
    </message>
    <message>
        <source>Maker, by the UID</source>
        <translation>Hersteller laut UID</translation>
    </message>
    <message>
        <source>malformed answer: {cause}</source>
        <translation>fehlerhafte Antwort: {cause}</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>MARC media format</source>
        <translation>MARC-Medienformat</translation>
    </message>
    <message>
        <source>Mask (the UID&apos;s last bytes)</source>
        <translation>Maske (letzte Bytes der UID)</translation>
    </message>
    <message>
        <source>Mask length in bits</source>
        <translation>Maskenlänge in Bits</translation>
    </message>
    <message>
        <source>Match a card number</source>
        <translation>Kartennummer abgleichen</translation>
    </message>
    <message>
        <source>Match a card number…</source>
        <translation>Kartennummer abgleichen…</translation>
    </message>
    <message>
        <source>maximum</source>
        <translation>maximal</translation>
    </message>
    <message>
        <source>May add to the content</source>
        <translation>Darf Inhalt anlegen</translation>
    </message>
    <message>
        <source>May ask for the read counter</source>
        <translation>Darf den Lesezähler abfragen</translation>
    </message>
    <message>
        <source>may be a contact slot or a login token</source>
        <translation>vielleicht ein Kontaktsteckplatz oder Anmelde-Token</translation>
    </message>
    <message>
        <source>May change key 0</source>
        <translation>Darf Schlüssel 0 ändern</translation>
    </message>
    <message>
        <source>May change the key settings</source>
        <translation>Darf die Schlüsseleinstellungen ändern</translation>
    </message>
    <message>
        <source>May change the other keys</source>
        <translation>Darf die anderen Schlüssel ändern</translation>
    </message>
    <message>
        <source>May change the rights</source>
        <translation>Darf die Rechte ändern</translation>
    </message>
    <message>
        <source>May list the content</source>
        <translation>Darf den Inhalt auflisten</translation>
    </message>
    <message>
        <source>May read</source>
        <translation>Darf lesen</translation>
    </message>
    <message>
        <source>May write</source>
        <translation>Darf schreiben</translation>
    </message>
    <message>
        <source>MB89R116, MB89R118, LRI64 and LRI2K need 10 %.</source>
        <translation>MB89R116, MB89R118, LRI64 und LRI2K brauchen 10 %.</translation>
    </message>
    <message>
        <source>MB89R116, MB89R118, LRI64 and LRI2K need 10 %. This setting cannot be read back.</source>
        <translation>MB89R116, MB89R118, LRI64 und LRI2K brauchen 10 %. Nicht auslesbar.</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Measure the antenna</source>
        <translation>Antenne messen</translation>
    </message>
    <message>
        <source>Measuring each level</source>
        <translation>Jede Stufe wird gemessen</translation>
    </message>
    <message>
        <source>Measuring the link</source>
        <translation>Verbindung wird gemessen</translation>
    </message>
    <message>
        <source>Media format</source>
        <translation>Medienformat</translation>
    </message>
    <message>
        <source>medium</source>
        <translation>mittel</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Speicher</translation>
    </message>
    <message>
        <source>memory failure</source>
        <translation>Speicherfehler</translation>
    </message>
    <message>
        <source>memory tag, {standard}</source>
        <translation>Speichertransponder, {standard}</translation>
    </message>
    <message>
        <source>MIFARE Application Directory (MAD)</source>
        <translation>MIFARE-Anwendungsverzeichnis (MAD)</translation>
    </message>
    <message>
        <source>MIFARE Classic keys…</source>
        <translation>Schlüssel für MIFARE Classic…</translation>
    </message>
    <message>
        <source>MIFARE Classic: try only the likely keys.</source>
        <translation>MIFARE Classic: nur die wahrscheinlichen Schlüssel probieren.</translation>
    </message>
    <message>
        <source>MIFARE key cache</source>
        <translation>MIFARE-Schlüsselcache</translation>
    </message>
    <message>
        <source>MIFARE key slot</source>
        <translation>MIFARE-Schlüsselplatz</translation>
    </message>
    <message>
        <source>MIFARE key type</source>
        <translation>MIFARE-Schlüsseltyp</translation>
    </message>
    <message>
        <source>MIFARE slot {slot}, key {type}</source>
        <translation>MIFARE-Platz {slot}, Schlüssel {type}</translation>
    </message>
    <message>
        <source>MIFARE Ultralight EV1 (128 bytes)</source>
        <translation>MIFARE Ultralight EV1 (128 Bytes)</translation>
    </message>
    <message>
        <source>MIFARE Ultralight EV1 (48 bytes)</source>
        <translation>MIFARE Ultralight EV1 (48 Bytes)</translation>
    </message>
    <message>
        <source>MIFARE Ultralight or NTAG</source>
        <translation>MIFARE Ultralight oder NTAG</translation>
    </message>
    <message>
        <source>MIFARE: blocks</source>
        <translation>MIFARE: Blöcke</translation>
    </message>
    <message>
        <source>MIFARE: UID</source>
        <translation>MIFARE: UID</translation>
    </message>
    <message>
        <source>minimum</source>
        <translation>minimal</translation>
    </message>
    <message>
        <source>Minimum level</source>
        <translation>Mindestpegel</translation>
    </message>
    <message>
        <source>Minus</source>
        <translation>Minus</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>Spiegelung</translation>
    </message>
    <message>
        <source>Mirror the bits</source>
        <translation>Bits spiegeln</translation>
    </message>
    <message>
        <source>Mirrored MAC</source>
        <translation>Eingeblendeter MAC</translation>
    </message>
    <message>
        <source>Mirrored read counter</source>
        <translation>Eingeblendeter Lesezähler</translation>
    </message>
    <message>
        <source>Mirrored UID</source>
        <translation>Eingeblendete UID</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Ausgeblieben</translation>
    </message>
    <message>
        <source>Missing argument</source>
        <translation>Es fehlt das Argument</translation>
    </message>
    <message>
        <source>Missing command.</source>
        <translation>Es fehlt der Befehl.</translation>
    </message>
    <message>
        <source>Missing option</source>
        <translation>Es fehlt die Option</translation>
    </message>
    <message>
        <source>Missing: row {n}: {values}</source>
        <translation>Fehlt: Zeile {n}: {values}</translation>
    </message>
    <message>
        <source>Missing…</source>
        <translation>Fehlende…</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>Modus</translation>
    </message>
    <message>
        <source>Mode at power-up</source>
        <translation>Betriebsart beim Start</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Model and serial number</source>
        <translation>Modell und Seriennummer</translation>
    </message>
    <message>
        <source>Model bit</source>
        <translation>Modellbit</translation>
    </message>
    <message>
        <source>ModemManager tries each new adapter as a modem. Wait half a minute, or give the adapter a udev rule with ENV{ID_MM_DEVICE_IGNORE}=&quot;1&quot;.</source>
        <translation>ModemManager testet jeden neuen Adapter als Modem. Warten Sie eine halbe Minute, oder geben Sie dem Adapter eine udev-Regel mit ENV{ID_MM_DEVICE_IGNORE}=&quot;1&quot;.</translation>
    </message>
    <message>
        <source>Modulation</source>
        <translation>Modulation</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>more data follows</source>
        <translation>weitere Daten folgen</translation>
    </message>
    <message>
        <source>more data follows; ask for it with 90 AF 00 00 00</source>
        <translation>weitere Daten folgen; mit 90 AF 00 00 00 anfordern</translation>
    </message>
    <message>
        <source>More of the directory</source>
        <translation>Fortsetzung des Verzeichnisses</translation>
    </message>
    <message>
        <source>More parts follow</source>
        <translation>Weitere Teile folgen</translation>
    </message>
    <message>
        <source>Most rows of {file} cannot be read.</source>
        <translation>Die meisten Zeilen von {file} sind nicht lesbar.</translation>
    </message>
    <message>
        <source>most significant first</source>
        <translation>höchstwertiges zuerst</translation>
    </message>
    <message>
        <source>Most systems expect &lt;CR&gt; here.</source>
        <translation>Die meisten Systeme erwarten hier &lt;CR&gt;.</translation>
    </message>
    <message>
        <source>Move it closer, and take other tags away.</source>
        <translation>Halten Sie sie näher heran und nehmen Sie andere Transponder weg.</translation>
    </message>
    <message>
        <source>Move it to find where reading stops.</source>
        <translation>Bewegen Sie ihn, um die Grenze der Reichweite zu finden.</translation>
    </message>
    <message>
        <source>Move the tag closer, and away from metal and other tags.</source>
        <translation>Halten Sie den Transponder näher heran, fern von Metall und anderen Transpondern.</translation>
    </message>
    <message>
        <source>Move the tag closer: writing takes more power than reading.</source>
        <translation>Halten Sie den Transponder näher heran: Schreiben braucht mehr Energie als Lesen.</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>Nach oben</translation>
    </message>
    <message>
        <source>Must match the system that the reader is wired to.</source>
        <translation>Muss zum angeschlossenen System passen.</translation>
    </message>
    <message>
        <source>my-d vicinity (ISO commands)</source>
        <translation>my-d vicinity (ISO-Befehle)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Name each column, and put quotation marks around a value with a separator.</source>
        <translation>Benennen Sie jede Spalte, und setzen Sie Werte mit Trennzeichen in Anführungszeichen.</translation>
    </message>
    <message>
        <source>Name of the reader</source>
        <translation>Name des Lesers</translation>
    </message>
    <message>
        <source>Name of the run</source>
        <translation>Name der Messung</translation>
    </message>
    <message>
        <source>Name of the run, such as Left of the door</source>
        <translation>Name der Messung, z. B. „links der Tür“</translation>
    </message>
    <message>
        <source>Name the family to see the bytes anyway.</source>
        <translation>Geben Sie die Familie an, um die Bytes trotzdem zu sehen.</translation>
    </message>
    <message>
        <source>Name the reader</source>
        <translation>Leser benennen</translation>
    </message>
    <message>
        <source>Name the readers, fill in the site, and save the report.</source>
        <translation>Benennen Sie die Leser, tragen Sie das Objekt ein und speichern Sie das Protokoll.</translation>
    </message>
    <message>
        <source>Name the reader…</source>
        <translation>Leser benennen…</translation>
    </message>
    <message>
        <source>Name, such as Main entrance</source>
        <translation>Name, z. B. Haupteingang</translation>
    </message>
    <message>
        <source>Names of systems</source>
        <translation>Namen von Systemen</translation>
    </message>
    <message>
        <source>Names of systems…</source>
        <translation>Namen von Systemen…</translation>
    </message>
    <message>
        <source>NDEF message</source>
        <translation>NDEF-Nachricht</translation>
    </message>
    <message>
        <source>Nearest: {how}</source>
        <translation>Am nächsten: {how}</translation>
    </message>
    <message>
        <source>needs the UID</source>
        <translation>braucht die UID</translation>
    </message>
    <message>
        <source>Neither the UID nor data is chosen, so nothing is sent.</source>
        <translation>Weder UID noch Daten sind gewählt, daher wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Neither this reader nor block 0 tells the card&apos;s size. It was read as a Classic 1K, and may be larger.</source>
        <translation>Weder dieser Leser noch Block 0 nennt die Größe der Karte. Sie wurde als Classic 1K gelesen und kann größer sein.</translation>
    </message>
    <message>
        <source>Network is unreachable</source>
        <translation>Netzwerk nicht erreichbar</translation>
    </message>
    <message>
        <source>Network {n}</source>
        <translation>Netzwerk {n}</translation>
    </message>
    <message>
        <source>never</source>
        <translation>nie</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>New password</source>
        <translation>Neues Passwort</translation>
    </message>
    <message>
        <source>New readers all have the same address. Give each its own before they share a bus.</source>
        <translation>Neue Leser haben alle dieselbe Adresse. Geben Sie jedem eine eigene, bevor sie an einem Bus hängen.</translation>
    </message>
    <message>
        <source>New run</source>
        <translation>Neuer Durchlauf</translation>
    </message>
    <message>
        <source>New tag</source>
        <translation>Neuer Transponder</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Neuer Wert</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Next blank {chip}</source>
        <translation>Nächster leerer {chip}</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Nächster Rahmen</translation>
    </message>
    <message>
        <source>Next is row {n}. Place a tag on the reader.</source>
        <translation>Als Nächstes Zeile {n}. Legen Sie einen Transponder auf.</translation>
    </message>
    <message>
        <source>Next is row {n}: {content}</source>
        <translation>Als Nächstes Zeile {n}: {content}</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>No answer: {n}×, for {total} in all. The longest began at {time}.</source>
        <translation>Keine Antwort: {n}×, insgesamt {total}. Der längste Ausfall begann um {time}.</translation>
    </message>
    <message>
        <source>No applications</source>
        <translation>Keine Anwendungen</translation>
    </message>
    <message>
        <source>No applications are known.</source>
        <translation>Es sind keine Anwendungen bekannt.</translation>
    </message>
    <message>
        <source>No backup could be saved, so nothing was changed.</source>
        <translation>Es ließ sich keine Sicherung speichern, daher wurde nichts geändert.</translation>
    </message>
    <message>
        <source>No backup was made.</source>
        <translation>Es wurde keine Sicherung angelegt.</translation>
    </message>
    <message>
        <source>No badge has been tested</source>
        <translation>Noch kein Ausweis geprüft</translation>
    </message>
    <message>
        <source>No badge was presented while Tagbench was connected.</source>
        <translation>Solange Tagbench verbunden war, wurde kein Ausweis vorgehalten.</translation>
    </message>
    <message>
        <source>no card answered, or it refused</source>
        <translation>keine Karte hat geantwortet, oder sie hat abgelehnt</translation>
    </message>
    <message>
        <source>No card opens the door during the proof.</source>
        <translation>Während der Prüfung öffnet keine Karte die Tür.</translation>
    </message>
    <message>
        <source>No card opens the door meanwhile.</source>
        <translation>Währenddessen öffnet keine Karte die Tür.</translation>
    </message>
    <message>
        <source>No card opens the door while it is paused.</source>
        <translation>Solange er angehalten ist, öffnet keine Karte die Tür.</translation>
    </message>
    <message>
        <source>No card was available, so the reader is set up for {standard} cards like the example. Prove it with your own cards.</source>
        <translation>Es lag keine Karte vor; der Leser ist daher für Karten wie die im Beispiel ({standard}) eingestellt. Prüfen Sie die Ausgabe mit Ihren eigenen Karten.</translation>
    </message>
    <message>
        <source>no change</source>
        <translation>keine Änderung</translation>
    </message>
    <message>
        <source>No command for its LEDs or buzzer is known.</source>
        <translation>Für seine LEDs und seinen Summer ist kein Befehl bekannt.</translation>
    </message>
    <message>
        <source>No command tells whether this reader is sending, and it was not heard.</source>
        <translation>Kein Befehl zeigt, ob dieser Leser sendet, und es wurde nichts empfangen.</translation>
    </message>
    <message>
        <source>No contactless PC/SC reader is listed.</source>
        <translation>Es ist kein kontaktloser PC/SC-Leser aufgeführt.</translation>
    </message>
    <message>
        <source>No data came back at any line setting.</source>
        <translation>Mit keinem der Schnittstellenparameter kamen Daten zurück.</translation>
    </message>
    <message>
        <source>No difference was found, but not everything was read on both cards.</source>
        <translation>Es wurde kein Unterschied gefunden, aber nicht alles wurde auf beiden Karten gelesen.</translation>
    </message>
    <message>
        <source>No difference was found.</source>
        <translation>Es wurde kein Unterschied gefunden.</translation>
    </message>
    <message>
        <source>No differences.</source>
        <translation>Keine Unterschiede.</translation>
    </message>
    <message>
        <source>No edits to write</source>
        <translation>Keine Änderungen zu schreiben</translation>
    </message>
    <message>
        <source>No fault found</source>
        <translation>Kein Fehler gefunden</translation>
    </message>
    <message>
        <source>No fault in {time}, but no card was seen</source>
        <translation>Keine Störung in {time}, aber auch keine Karte</translation>
    </message>
    <message>
        <source>no file is selected</source>
        <translation>keine Datei ausgewählt</translation>
    </message>
    <message>
        <source>No frame in {file} has a valid checksum for any reader family.</source>
        <translation>{file}: Kein Telegramm hat eine Prüfsumme, die zu einer Leserfamilie passt.</translation>
    </message>
    <message>
        <source>No key may ever increment or write block {n}, so the decrement is permanent.</source>
        <translation>Kein Schlüssel darf Block {n} je erhöhen oder schreiben, daher ist das Verringern dauerhaft.</translation>
    </message>
    <message>
        <source>No key may increment or write block {n}. The decrement can be undone only by first changing the access bits, with key {key}.</source>
        <translation>Kein Schlüssel darf Block {n} erhöhen oder schreiben. Das Verringern lässt sich nur rückgängig machen, wenn zuvor die Zugriffsbits mit Schlüssel {key} geändert werden.</translation>
    </message>
    <message>
        <source>No key was stored.</source>
        <translation>Es wurde kein Schlüssel gespeichert.</translation>
    </message>
    <message>
        <source>No known key of a chip maker has signed this UID. The chip may be a copy or come from another maker, or its signature was replaced.</source>
        <translation>Diese UID ist mit keinem bekannten Herstellerschlüssel signiert. Der Chip kann eine Kopie sein oder von einem anderen Hersteller stammen, oder seine Signatur wurde ersetzt.</translation>
    </message>
    <message>
        <source>no known key opens it</source>
        <translation>kein bekannter Schlüssel öffnet ihn</translation>
    </message>
    <message>
        <source>No known key opens sector {n}.</source>
        <translation>Kein bekannter Schlüssel öffnet Sektor {n}.</translation>
    </message>
    <message>
        <source>No link errors so far.</source>
        <translation>Bisher keine Übertragungsfehler.</translation>
    </message>
    <message>
        <source>No model “{name}” that sends card numbers is known.</source>
        <translation>Ein Modell „{name}“, das Kartennummern sendet, ist nicht bekannt.</translation>
    </message>
    <message>
        <source>No number.</source>
        <translation>Keine Nummer.</translation>
    </message>
    <message>
        <source>no one</source>
        <translation>niemand</translation>
    </message>
    <message>
        <source>No output is switched on from here</source>
        <translation>Von hier ist kein Ausgang eingeschaltet</translation>
    </message>
    <message>
        <source>No PC/SC reader has “{part}” in its name.</source>
        <translation>Kein PC/SC-Leser hat „{part}“ im Namen.</translation>
    </message>
    <message>
        <source>no peak yet</source>
        <translation>kein Maximum</translation>
    </message>
    <message>
        <source>No reader answers on {port}.</source>
        <translation>An {port} antwortet kein Leser.</translation>
    </message>
    <message>
        <source>No reader has answered on {port} so far. Check its power and the cable; the search goes on.</source>
        <translation>An {port} hat bisher kein Leser geantwortet. Prüfen Sie Stromversorgung und Kabel; die Suche geht weiter.</translation>
    </message>
    <message>
        <source>No reader is at hand.</source>
        <translation>Kein Leser verfügbar.</translation>
    </message>
    <message>
        <source>No reader is available.</source>
        <translation>Kein Leser verfügbar.</translation>
    </message>
    <message>
        <source>No reader is connected.</source>
        <translation>Es ist kein Leser verbunden.</translation>
    </message>
    <message>
        <source>No reader is in the report yet</source>
        <translation>Das Protokoll enthält noch keinen Leser</translation>
    </message>
    <message>
        <source>No reader was found.</source>
        <translation>Es wurde kein Leser gefunden.</translation>
    </message>
    <message>
        <source>No readers yet</source>
        <translation>Noch keine Leser</translation>
    </message>
    <message>
        <source>No route to host</source>
        <translation>Keine Route zum Host</translation>
    </message>
    <message>
        <source>No second card was placed on the reader.</source>
        <translation>Es wurde keine zweite Karte auf den Leser gelegt.</translation>
    </message>
    <message>
        <source>No serial number</source>
        <translation>Ohne Seriennummer</translation>
    </message>
    <message>
        <source>no serial number</source>
        <translation>keine Seriennummer</translation>
    </message>
    <message>
        <source>No setting differs from {file}.</source>
        <translation>Keine Einstellung weicht von {file} ab.</translation>
    </message>
    <message>
        <source>No setting inverts the bits. Check the wiring.</source>
        <translation>Keine Einstellung invertiert die Bits. Prüfen Sie die Verdrahtung.</translation>
    </message>
    <message>
        <source>No setting matches.</source>
        <translation>Keine Einstellung passt.</translation>
    </message>
    <message>
        <source>No setting tells whether it still sends after a restart. Cut its power once and check.</source>
        <translation>Keine Einstellung zeigt, ob der Leser nach einem Neustart noch sendet. Trennen Sie ihn einmal vom Strom und prüfen Sie es.</translation>
    </message>
    <message>
        <source>No settings of {name} were saved on this computer.</source>
        <translation>Auf diesem Computer sind keine Einstellungen von {name} gespeichert.</translation>
    </message>
    <message>
        <source>No settings were taken over: set it up on the Card output page.</source>
        <translation>Es wurden keine Einstellungen übernommen: Richten Sie ihn auf der Seite „Datenausgabe“ ein.</translation>
    </message>
    <message>
        <source>No space left on device</source>
        <translation>Kein Platz auf dem Datenträger</translation>
    </message>
    <message>
        <source>no status word</source>
        <translation>kein Statuswort</translation>
    </message>
    <message>
        <source>no such application</source>
        <translation>Anwendung nicht vorhanden</translation>
    </message>
    <message>
        <source>No such command {name!r}.</source>
        <translation>Den Befehl {name!r} gibt es nicht.</translation>
    </message>
    <message>
        <source>no such file</source>
        <translation>Datei nicht vorhanden</translation>
    </message>
    <message>
        <source>no such file or application</source>
        <translation>Datei oder Anwendung nicht vorhanden</translation>
    </message>
    <message>
        <source>No such file or directory</source>
        <translation>Datei oder Ordner nicht gefunden</translation>
    </message>
    <message>
        <source>no such key</source>
        <translation>Schlüssel nicht vorhanden</translation>
    </message>
    <message>
        <source>No such option {name!r}.</source>
        <translation>Die Option {name!r} gibt es nicht.</translation>
    </message>
    <message>
        <source>No such reader has the bus address {n}.</source>
        <translation>Kein solcher Leser hat die Busadresse {n}.</translation>
    </message>
    <message>
        <source>no such record</source>
        <translation>Datensatz nicht vorhanden</translation>
    </message>
    <message>
        <source>no tag answered</source>
        <translation>kein Transponder hat geantwortet</translation>
    </message>
    <message>
        <source>No tag answered at any level.</source>
        <translation>Auf keiner Stufe hat ein Transponder geantwortet.</translation>
    </message>
    <message>
        <source>No tag answered. Place one on the reader and check again, to test reading too.</source>
        <translation>Kein Transponder hat geantwortet. Legen Sie einen auf und prüfen Sie erneut, um auch das Lesen zu testen.</translation>
    </message>
    <message>
        <source>No tag answers.</source>
        <translation>Kein Transponder antwortet.</translation>
    </message>
    <message>
        <source>No tag found</source>
        <translation>Kein Transponder gefunden</translation>
    </message>
    <message>
        <source>No tag has been read yet</source>
        <translation>Noch kein Transponder gelesen</translation>
    </message>
    <message>
        <source>No tag has matched yet, so the column and the number&apos;s form are open.</source>
        <translation>Noch hat kein Transponder gepasst, daher sind Spalte und Form der Nummer offen.</translation>
    </message>
    <message>
        <source>No tag in privacy mode answers.</source>
        <translation>Kein Transponder im Privacy-Modus antwortet.</translation>
    </message>
    <message>
        <source>no tag is selected</source>
        <translation>kein Transponder ist ausgewählt</translation>
    </message>
    <message>
        <source>No tag is written until you go on.</source>
        <translation>Bis Sie fortsetzen, wird kein Transponder geschrieben.</translation>
    </message>
    <message>
        <source>No usual conversion of the UID gives this number. It may be stored in the card&apos;s memory, or be printed on it only.</source>
        <translation>Keine übliche Umrechnung der UID ergibt diese Nummer. Vielleicht steht sie im Speicher der Karte oder ist nur aufgedruckt.</translation>
    </message>
    <message>
        <source>Node address</source>
        <translation>Knotenadresse</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>None for this reader</source>
        <translation>Keine für diesen Leser</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Keiner festgestellt</translation>
    </message>
    <message>
        <source>None yet</source>
        <translation>Noch keine</translation>
    </message>
    <message>
        <source>none, so a copy of the content cannot be told from the tag</source>
        <translation>keiner, daher ist eine Kopie des Inhalts nicht vom Transponder zu unterscheiden</translation>
    </message>
    <message>
        <source>none, two stop bits</source>
        <translation>keine, zwei Stoppbits</translation>
    </message>
    <message>
        <source>None: every line is a row</source>
        <translation>Keine: Alle Zeilen sind Daten</translation>
    </message>
    <message>
        <source>none: the UID is random</source>
        <translation>keine: Die UID ist zufällig</translation>
    </message>
    <message>
        <source>Not a directory</source>
        <translation>Das ist kein Ordner</translation>
    </message>
    <message>
        <source>Not a whole frame</source>
        <translation>Kein ganzes Telegramm</translation>
    </message>
    <message>
        <source>Not all applications are known, so more may differ.</source>
        <translation>Nicht alle Anwendungen sind bekannt; es kann weitere Unterschiede geben.</translation>
    </message>
    <message>
        <source>Not all was seen to work</source>
        <translation>Nicht alles ist nachgewiesen</translation>
    </message>
    <message>
        <source>Not available for this kind of tag.</source>
        <translation>Bei diesem Transpondertyp nicht verfügbar.</translation>
    </message>
    <message>
        <source>Not available with this reader</source>
        <translation>Mit diesem Leser nicht möglich</translation>
    </message>
    <message>
        <source>not carried out; memory is unchanged</source>
        <translation>nicht ausgeführt; Speicher unverändert</translation>
    </message>
    <message>
        <source>Not checked yet</source>
        <translation>Noch nicht geprüft</translation>
    </message>
    <message>
        <source>not checked: Tagbench cannot verify this chip&apos;s signature</source>
        <translation>nicht geprüft: Tagbench kann die Signatur dieses Chips nicht prüfen</translation>
    </message>
    <message>
        <source>NOT DONE</source>
        <translation>OFFEN</translation>
    </message>
    <message>
        <source>not enough memory</source>
        <translation>nicht genug Speicher</translation>
    </message>
    <message>
        <source>Not every device has every output. Once one is switched here, the reader no longer drives it by itself until its power is switched off and on.</source>
        <translation>Nicht jedes Gerät hat jeden Ausgang. Wird einer hier geschaltet, steuert der Leser ihn erst nach dem Aus- und Einschalten wieder selbst.</translation>
    </message>
    <message>
        <source>Not explained</source>
        <translation>Nicht erklärt</translation>
    </message>
    <message>
        <source>not for loan</source>
        <translation>nicht ausleihbar</translation>
    </message>
    <message>
        <source>not heard, and no command asks for it</source>
        <translation>nicht gehört, und kein Befehl fragt danach</translation>
    </message>
    <message>
        <source>not in the file</source>
        <translation>nicht in der Datei</translation>
    </message>
    <message>
        <source>not in the manual (code {code})</source>
        <translation>nicht im Handbuch (Code {code})</translation>
    </message>
    <message>
        <source>Not in the manual: {values}.</source>
        <translation>Nicht im Handbuch: {values}.</translation>
    </message>
    <message>
        <source>Not in the profile.</source>
        <translation>Nicht im Profil.</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>nicht bekannt</translation>
    </message>
    <message>
        <source>Not known whether this door sends this badge</source>
        <translation>Unbekannt, ob diese Tür diesen Ausweis sendet</translation>
    </message>
    <message>
        <source>Not known yet.</source>
        <translation>Noch nicht bekannt.</translation>
    </message>
    <message>
        <source>Not listed without a key</source>
        <translation>Ohne Schlüssel nicht abrufbar</translation>
    </message>
    <message>
        <source>not noticed</source>
        <translation>nicht bemerkt</translation>
    </message>
    <message>
        <source>not possible</source>
        <translation>nicht möglich</translation>
    </message>
    <message>
        <source>Not protected</source>
        <translation>Nicht geschützt</translation>
    </message>
    <message>
        <source>Not read</source>
        <translation>Nicht gelesen</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>nicht gelesen</translation>
    </message>
    <message>
        <source>Not read in full</source>
        <translation>Nicht ganz gelesen</translation>
    </message>
    <message>
        <source>Not read: it is behind a key or password</source>
        <translation>Nicht gelesen: durch Schlüssel oder Passwort geschützt</translation>
    </message>
    <message>
        <source>not read: that needs a reader with a transparent command, such as a FEIG CPR</source>
        <translation>nicht gelesen: Dazu ist ein Leser mit Transparent-Befehl nötig, z. B. ein FEIG CPR</translation>
    </message>
    <message>
        <source>not read: this reader has no transparent command</source>
        <translation>nicht gelesen: Dieser Leser hat keinen Transparent-Befehl</translation>
    </message>
    <message>
        <source>Not received, or is the card still there?</source>
        <translation>Nicht empfangen, oder Anwesenheitsprüfung</translation>
    </message>
    <message>
        <source>Not saved yet</source>
        <translation>Noch nicht gespeichert</translation>
    </message>
    <message>
        <source>Not saved, since this reader lacks them or cannot report them: {names}.</source>
        <translation>Nicht gespeichert, weil dieser Leser sie nicht hat oder nicht melden kann: {names}.</translation>
    </message>
    <message>
        <source>Not saved; after a restart: {value}.</source>
        <translation>Nicht gespeichert; nach Neustart: {value}.</translation>
    </message>
    <message>
        <source>Not searched, unless you name them: {ports}</source>
        <translation>Nur durchsucht, wenn Sie sie angeben: {ports}</translation>
    </message>
    <message>
        <source>Not seen from here: cards sent on Wiegand wires, the controller and the lock.</source>
        <translation>Von hier nicht zu sehen: über Wiegand gesendete Karten, die Steuerung und das Schloss.</translation>
    </message>
    <message>
        <source>Not seen from here: Wiegand wires, and whether the door opens.</source>
        <translation>Von hier nicht zu sehen: Wiegand-Leitungen und ob die Tür öffnet.</translation>
    </message>
    <message>
        <source>not specified</source>
        <translation>nicht angegeben</translation>
    </message>
    <message>
        <source>Not started</source>
        <translation>Nicht begonnen</translation>
    </message>
    <message>
        <source>not supported: Tagbench cannot send a password or key to this chip</source>
        <translation>nicht unterstützt: Tagbench kann diesem Chip kein Passwort und keinen Schlüssel senden</translation>
    </message>
    <message>
        <source>Not switched from here</source>
        <translation>Nicht von hier geschaltet</translation>
    </message>
    <message>
        <source>Not tested</source>
        <translation>Nicht getestet</translation>
    </message>
    <message>
        <source>not tested</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>Not tested up to the lock: {names}.</source>
        <translation>Nicht bis zum Schloss getestet: {names}.</translation>
    </message>
    <message>
        <source>Not tested: no badge answered. Hold one to the reader, and check again.</source>
        <translation>Nicht geprüft: Kein Ausweis hat geantwortet. Halten Sie einen an den Leser, und prüfen Sie erneut.</translation>
    </message>
    <message>
        <source>Not tested: {cause}</source>
        <translation>Nicht geprüft: {cause}</translation>
    </message>
    <message>
        <source>not told without a key</source>
        <translation>ohne Schlüssel nicht abrufbar</translation>
    </message>
    <message>
        <source>Not written</source>
        <translation>Nicht geschrieben</translation>
    </message>
    <message>
        <source>Not written yet</source>
        <translation>Noch nicht geschrieben</translation>
    </message>
    <message>
        <source>Not written yet.</source>
        <translation>Noch nicht geschrieben.</translation>
    </message>
    <message>
        <source>not written: holds {value}</source>
        <translation>nicht geschrieben: enthält {value}</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Hinweis</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Note…</source>
        <translation>Notiz…</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Nothing can be shown for this card.</source>
        <translation>Für diese Karte lässt sich nichts anzeigen.</translation>
    </message>
    <message>
        <source>Nothing is being measured</source>
        <translation>Es wird nichts gemessen</translation>
    </message>
    <message>
        <source>Nothing is locked while the reader&apos;s byte order is unconfirmed.</source>
        <translation>Solange die Bytereihenfolge des Lesers unbestätigt ist, wird nichts gesperrt.</translation>
    </message>
    <message>
        <source>Nothing is sent to this port.</source>
        <translation>An diesen Port wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Nothing is written before you have reviewed it in step 3.</source>
        <translation>Geschrieben wird erst nach Ihrer Durchsicht in Schritt 3.</translation>
    </message>
    <message>
        <source>nothing locked</source>
        <translation>nichts gesperrt</translation>
    </message>
    <message>
        <source>Nothing matches. Settings and commands are those of the current reader.</source>
        <translation>Keine Treffer. Durchsucht werden die Einstellungen und Befehle des aktuellen Lesers.</translation>
    </message>
    <message>
        <source>Nothing was heard in {time}</source>
        <translation>In {time} war nichts zu hören</translation>
    </message>
    <message>
        <source>Nothing was left to do for these blocks, which take no write: {n}. It cannot be told whether they are locked or only need a password.</source>
        <translation>Bei diesen Blöcken, die sich nicht beschreiben lassen, war nichts mehr zu tun: {n}. Ob sie gesperrt sind oder nur ein Passwort brauchen, lässt sich nicht feststellen.</translation>
    </message>
    <message>
        <source>Nothing was sent. Use the maker&apos;s own program for this.</source>
        <translation>Es wurde nichts gesendet. Verwenden Sie dafür das Programm des Herstellers.</translation>
    </message>
    <message>
        <source>Nothing was sent: the relay is not switched on from here. On this reader, Off would close it for 0.1 s.</source>
        <translation>Es wurde nichts gesendet: Das Relais ist nicht von hier eingeschaltet. Bei diesem Leser würde „Aus“ es für 0,1 s anziehen lassen.</translation>
    </message>
    <message>
        <source>Nothing was watched for {length} from {time}: the computer was in standby.</source>
        <translation>Ab {time} wurde {length} lang nichts beobachtet: Der Computer war im Standby.</translation>
    </message>
    <message>
        <source>Nothing was written.</source>
        <translation>Es wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>Nothing was written. Add --irreversible to write anyway.</source>
        <translation>Es wurde nichts geschrieben. Ergänzen Sie --irreversible, um trotzdem zu schreiben.</translation>
    </message>
    <message>
        <source>Nothing was written. Remove them from the profile.</source>
        <translation>Es wurde nichts geschrieben. Entfernen Sie diese Einstellungen aus dem Profil.</translation>
    </message>
    <message>
        <source>Nothing yet. The reader check finds out more, ideally with a tag on the reader.</source>
        <translation>Noch nichts. Die Leserprüfung findet mehr heraus, am besten mit aufgelegtem Transponder.</translation>
    </message>
    <message>
        <source>Nothing, for this card.</source>
        <translation>Nichts für diese Karte.</translation>
    </message>
    <message>
        <source>Nothing. Choose a format below, or match a card number.</source>
        <translation>Nichts. Wählen Sie unten ein Format, oder gleichen Sie eine Kartennummer ab.</translation>
    </message>
    <message>
        <source>Nothing: wait for a program</source>
        <translation>Nichts: auf ein Programm warten</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Now: {now}. Once saved: {then}.</source>
        <translation>Jetzt: {now}. Nach dem Speichern: {then}.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Number format</source>
        <translation>Zahlenformat</translation>
    </message>
    <message>
        <source>Number of blocks</source>
        <translation>Anzahl Blöcke</translation>
    </message>
    <message>
        <source>Number of bytes</source>
        <translation>Anzahl Bytes</translation>
    </message>
    <message>
        <source>Number of characters</source>
        <translation>Anzahl Zeichen</translation>
    </message>
    <message>
        <source>Number of tag types</source>
        <translation>Anzahl Transpondertypen</translation>
    </message>
    <message>
        <source>Number of tags</source>
        <translation>Anzahl Transponder</translation>
    </message>
    <message>
        <source>odd</source>
        <translation>ungerade</translation>
    </message>
    <message>
        <source>Of a list that is not in Unicode.</source>
        <translation>Die Zeichenkodierung einer Liste, die nicht in Unicode vorliegt.</translation>
    </message>
    <message>
        <source>Of the FEIG readers in the manual, only the CPR.02 has inputs.</source>
        <translation>Von den FEIG-Lesern im Handbuch hat nur der CPR.02 Eingänge.</translation>
    </message>
    <message>
        <source>Of the FEIG readers in the manual, only the CPR.04 measures its antenna.</source>
        <translation>Von den FEIG-Lesern im Handbuch misst nur der CPR.04 seine Antenne.</translation>
    </message>
    <message>
        <source>Of the texts: en.</source>
        <translation>Die Sprache der Texte: en.</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>off</source>
        <translation>aus</translation>
    </message>
    <message>
        <source>Off, {seconds} s left</source>
        <translation>Aus, noch {seconds} s</translation>
    </message>
    <message>
        <source>Offline after</source>
        <translation>Offline nach</translation>
    </message>
    <message>
        <source>Offline: buzzer</source>
        <translation>Offline: Summer</translation>
    </message>
    <message>
        <source>Offline: buzzer rate</source>
        <translation>Offline: Takt Summer</translation>
    </message>
    <message>
        <source>Offline: green LED</source>
        <translation>Offline: grüne LED</translation>
    </message>
    <message>
        <source>Offline: green rate</source>
        <translation>Offline: Takt Grün</translation>
    </message>
    <message>
        <source>Offline: red LED</source>
        <translation>Offline: rote LED</translation>
    </message>
    <message>
        <source>Offline: red rate</source>
        <translation>Offline: Takt Rot</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Old reader</source>
        <translation>Alter Leser</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>on</source>
        <translation>ein</translation>
    </message>
    <message>
        <source>On a MIFARE Plus, this command permanently ends the personalisation.</source>
        <translation>Auf einer MIFARE Plus beendet dieser Befehl die Personalisierung dauerhaft.</translation>
    </message>
    <message>
        <source>On data/clock the UID goes out alone, even if data is chosen too.</source>
        <translation>Über Daten/Takt geht nur die UID hinaus, auch wenn zusätzlich Daten gewählt sind.</translation>
    </message>
    <message>
        <source>on every change</source>
        <translation>bei jeder Änderung</translation>
    </message>
    <message>
        <source>On Linux install libusb-1.0-0; on Windows put libusb-1.0.dll on the PATH.</source>
        <translation>Installieren Sie unter Linux libusb-1.0-0; legen Sie unter Windows libusb-1.0.dll in den PATH.</translation>
    </message>
    <message>
        <source>On Linux put the line {rule} into /etc/udev/rules.d/70-tagbench.rules and plug the reader in again. On Windows close other programs that use it.</source>
        <translation>Tragen Sie unter Linux die Zeile {rule} in /etc/udev/rules.d/70-tagbench.rules ein und stecken Sie den Leser neu ein. Schließen Sie unter Windows andere Programme, die ihn nutzen.</translation>
    </message>
    <message>
        <source>On loan</source>
        <translation>Ausgeliehen</translation>
    </message>
    <message>
        <source>on loan</source>
        <translation>ausgeliehen</translation>
    </message>
    <message>
        <source>on loan, or the library does not use the AFI for security</source>
        <translation>ausgeliehen, oder die Bibliothek sichert nicht über die AFI</translation>
    </message>
    <message>
        <source>On other readers the same bytes can change keys or settings permanently.</source>
        <translation>Auf anderen Lesern können dieselben Bytes Schlüssel oder Einstellungen dauerhaft ändern.</translation>
    </message>
    <message>
        <source>On some chips block {number} holds locks, one-time bits, counters or passwords. A change there is permanent.</source>
        <translation>Bei manchen Chips enthält Block {number} Sperren, OTP-Bits, Zähler oder Passwörter. Eine Änderung dort ist dauerhaft.</translation>
    </message>
    <message>
        <source>On the list</source>
        <translation>Auf der Liste</translation>
    </message>
    <message>
        <source>On the reader</source>
        <translation>Auf dem Leser</translation>
    </message>
    <message>
        <source>on the reader</source>
        <translation>liegt auf dem Leser</translation>
    </message>
    <message>
        <source>On the serial line the data length must be 1 to 127 bytes.</source>
        <translation>Seriell muss die Datenlänge 1 bis 127 Bytes betragen.</translation>
    </message>
    <message>
        <source>On this port so far: {damaged} damaged, {unanswered} unanswered.</source>
        <translation>Bisher an diesem Port: {damaged} gestört, {unanswered} unbeantwortet.</translation>
    </message>
    <message>
        <source>On until further notice</source>
        <translation>Bis auf Weiteres ein</translation>
    </message>
    <message>
        <source>on while receiving</source>
        <translation>an beim Empfangen</translation>
    </message>
    <message>
        <source>on while sending (some RS-485 adapters)</source>
        <translation>an beim Senden (manche RS-485-Adapter)</translation>
    </message>
    <message>
        <source>On Windows give it the WinUSB driver. The maker&apos;s own tools may then not see it.</source>
        <translation>Weisen Sie ihm unter Windows den WinUSB-Treiber zu. Die Programme des Herstellers finden ihn dann eventuell nicht mehr.</translation>
    </message>
    <message>
        <source>on, but its settings are cut off</source>
        <translation>ein, aber die Einstellungen sind abgeschnitten</translation>
    </message>
    <message>
        <source>On, {seconds} s left</source>
        <translation>Ein, noch {seconds} s</translation>
    </message>
    <message>
        <source>on: the content changes with each read</source>
        <translation>ein: Der Inhalt ändert sich bei jedem Lesen</translation>
    </message>
    <message>
        <source>one (ASK)</source>
        <translation>einer (ASK)</translation>
    </message>
    <message>
        <source>One after the other, on one cable</source>
        <translation>Nacheinander an einem Kabel</translation>
    </message>
    <message>
        <source>one block at a time</source>
        <translation>Block für Block</translation>
    </message>
    <message>
        <source>One character that tells this tag type from the others.</source>
        <translation>Ein Zeichen, das diesen Transpondertyp von den anderen unterscheidet.</translation>
    </message>
    <message>
        <source>one character, such as ? or &lt;CR&gt;</source>
        <translation>ein Zeichen, z. B. ? oder &lt;CR&gt;</translation>
    </message>
    <message>
        <source>One for each barcode</source>
        <translation>Eine je Barcode</translation>
    </message>
    <message>
        <source>One key of six bytes in hex on each line. They are tried first, then the factory keys and the reader&apos;s key slots. Unless you save them, they are forgotten when Tagbench is closed.</source>
        <translation>Je Zeile ein Schlüssel aus sechs Bytes in Hex. Sie werden zuerst versucht, danach die Werksschlüssel und die Schlüsselplätze des Lesers. Ungespeichert gehen sie beim Beenden verloren.</translation>
    </message>
    <message>
        <source>One of its attributes is cut off.</source>
        <translation>Eines seiner Attribute ist abgeschnitten.</translation>
    </message>
    <message>
        <source>One reader is ready to be written</source>
        <translation>Ein Leser kann beschrieben werden</translation>
    </message>
    <message>
        <source>One reader on each port</source>
        <translation>Ein Leser je Port</translation>
    </message>
    <message>
        <source>One side has TTL levels and the other RS-232: put a level converter between them. On RS-485, swap A and B.</source>
        <translation>Eine Seite hat TTL-Pegel, die andere RS-232: Setzen Sie einen Pegelwandler dazwischen. Tauschen Sie bei RS-485 A und B.</translation>
    </message>
    <message>
        <source>One tag for each barcode</source>
        <translation>Ein Transponder je Barcode</translation>
    </message>
    <message>
        <source>One time slot, not 16</source>
        <translation>Ein Zeitschlitz statt 16</translation>
    </message>
    <message>
        <source>One-time bits (OTP)</source>
        <translation>OTP-Bits (einmalig setzbar)</translation>
    </message>
    <message>
        <source>ONIX media format</source>
        <translation>ONIX-Medienformat</translation>
    </message>
    <message>
        <source>Only a part of the UID is sent, so another badge can have the same number.</source>
        <translation>Nur ein Teil der UID wird gesendet. Ein anderer Ausweis kann deshalb dieselbe Nummer haben.</translation>
    </message>
    <message>
        <source>Only a serial line can be tapped.</source>
        <translation>Mithören geht nur an einer seriellen Leitung.</translation>
    </message>
    <message>
        <source>Only an echo of the request came from {port}; no reader answered.</source>
        <translation>Von {port} kam nur ein Echo der Anfrage; kein Leser hat geantwortet.</translation>
    </message>
    <message>
        <source>Only data differs, as it may between two working badges.</source>
        <translation>Nur Daten weichen ab, wie es auch bei zwei intakten Ausweisen vorkommt.</translation>
    </message>
    <message>
        <source>Only faults</source>
        <translation>Nur Störungen</translation>
    </message>
    <message>
        <source>Only FEIG readers have XML files.</source>
        <translation>XML-Dateien gibt es nur für FEIG-Leser.</translation>
    </message>
    <message>
        <source>Only half-written tags are left</source>
        <translation>Nur halb geschriebene Transponder sind noch offen</translation>
    </message>
    <message>
        <source>Only if the tag needs it</source>
        <translation>Nur falls nötig</translation>
    </message>
    <message>
        <source>Only ISO 15693 tags have an AFI and a DSFID.</source>
        <translation>Nur ISO-15693-Transponder haben AFI und DSFID.</translation>
    </message>
    <message>
        <source>Only MIFARE Classic cards have value blocks.</source>
        <translation>Nur MIFARE-Classic-Karten haben Wertblöcke.</translation>
    </message>
    <message>
        <source>Only on the variant with three inputs.</source>
        <translation>Nur bei der Variante mit drei Eingängen.</translation>
    </message>
    <message>
        <source>Only one application family</source>
        <translation>Nur eine Anwendungsfamilie</translation>
    </message>
    <message>
        <source>Only such cards take APDUs.</source>
        <translation>Nur solche Karten nehmen APDUs an.</translation>
    </message>
    <message>
        <source>Only tags of one application family</source>
        <translation>Nur eine Anwendungsfamilie</translation>
    </message>
    <message>
        <source>Only the -B variant has the relay. It may open a door.</source>
        <translation>Nur die Variante -B hat das Relais. Es kann eine Tür öffnen.</translation>
    </message>
    <message>
        <source>Only the capture of a reader can be replayed.</source>
        <translation>Nur der Mitschnitt eines Lesers lässt sich abspielen.</translation>
    </message>
    <message>
        <source>Only the chip and its UID are taken from the file.</source>
        <translation>Aus der Datei werden nur der Chip und seine UID übernommen.</translation>
    </message>
    <message>
        <source>Only the first card has a valid originality signature.</source>
        <translation>Nur die erste Karte hat eine gültige Originalitätssignatur.</translation>
    </message>
    <message>
        <source>Only the first {n} lines are shown.</source>
        <translation>Nur die ersten {n} Zeilen werden gezeigt.</translation>
    </message>
    <message>
        <source>Only the NDEF message is erased. Other files stay.</source>
        <translation>Nur die NDEF-Nachricht wird gelöscht. Andere Dateien bleiben.</translation>
    </message>
    <message>
        <source>Only the report</source>
        <translation>Nur das Protokoll</translation>
    </message>
    <message>
        <source>Only the reserved bits are taken from these bytes.</source>
        <translation>Aus diesen Bytes werden nur die reservierten Bits übernommen.</translation>
    </message>
    <message>
        <source>Only the second card has a valid originality signature.</source>
        <translation>Nur die zweite Karte hat eine gültige Originalitätssignatur.</translation>
    </message>
    <message>
        <source>only those from the card</source>
        <translation>nur die von der Karte</translation>
    </message>
    <message>
        <source>Only unreadable bytes came from {port}.</source>
        <translation>Von {port} kamen nur unlesbare Bytes.</translation>
    </message>
    <message>
        <source>Open a door system&apos;s or a library&apos;s export, and see which tags it has.</source>
        <translation>Den Export einer Zutrittskontrolle oder Bibliothek öffnen und sehen, welche Transponder er enthält.</translation>
    </message>
    <message>
        <source>Open a dump</source>
        <translation>Dump öffnen</translation>
    </message>
    <message>
        <source>Open a file</source>
        <translation>Datei öffnen</translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation>Datei öffnen…</translation>
    </message>
    <message>
        <source>Open a list</source>
        <translation>Liste öffnen</translation>
    </message>
    <message>
        <source>Open a list.</source>
        <translation>Öffnen Sie eine Liste.</translation>
    </message>
    <message>
        <source>Open a profile</source>
        <translation>Profil öffnen</translation>
    </message>
    <message>
        <source>Open as tag memory</source>
        <translation>Als Transponderspeicher öffnen</translation>
    </message>
    <message>
        <source>Open from the clipboard</source>
        <translation>Aus der Zwischenablage öffnen</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Serie öffnen</translation>
    </message>
    <message>
        <source>Open it on the commissioning page, with “Resume a run…”.</source>
        <translation>Öffnen Sie die Datei auf der Seite Inbetriebnahme mit „Durchlauf fortsetzen…“.</translation>
    </message>
    <message>
        <source>Open the dump of a badge</source>
        <translation>Dump eines Ausweises öffnen</translation>
    </message>
    <message>
        <source>Opened, but see the warning</source>
        <translation>Hat geöffnet, aber mit Warnung</translation>
    </message>
    <message>
        <source>Opening the list</source>
        <translation>Liste wird geöffnet</translation>
    </message>
    <message>
        <source>Opens its settings only after a login with the password 12345678.</source>
        <translation>Gibt seine Einstellungen erst nach einer Anmeldung mit dem Passwort 12345678 frei.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Operating parameter</source>
        <translation>Betriebsparameter</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>Operation</translation>
    </message>
    <message>
        <source>Option flag</source>
        <translation>Option-Flag</translation>
    </message>
    <message>
        <source>Option flag for writes</source>
        <translation>Option-Flag beim Schreiben</translation>
    </message>
    <message>
        <source>Option {name!r} does not take a value.</source>
        <translation>Die Option {name!r} nimmt keinen Wert an.</translation>
    </message>
    <message>
        <source>Option {name!r} requires an argument.</source>
        <translation>Die Option {name!r} braucht einen Wert.</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>Optional info</source>
        <translation>Optionale Info</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Or double-click the row.</source>
        <translation>Oder doppelklicken Sie auf die Zeile.</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>Bestellnummer</translation>
    </message>
    <message>
        <source>Originality signature</source>
        <translation>Originalitätssignatur</translation>
    </message>
    <message>
        <source>other</source>
        <translation>andere</translation>
    </message>
    <message>
        <source>Other badges were not tested.</source>
        <translation>Andere Ausweise wurden nicht getestet.</translation>
    </message>
    <message>
        <source>Other forms</source>
        <translation>Andere Formen</translation>
    </message>
    <message>
        <source>Other item number</source>
        <translation>Weitere Mediennummer</translation>
    </message>
    <message>
        <source>other medium</source>
        <translation>anderes Medium</translation>
    </message>
    <message>
        <source>other medium, handle with care</source>
        <translation>anderes Medium, vorsichtig behandeln</translation>
    </message>
    <message>
        <source>Other tags are compared with the pinned one.</source>
        <translation>Andere Transponder werden mit dem angehefteten verglichen.</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>Output 1</source>
        <translation>Ausgang 1</translation>
    </message>
    <message>
        <source>Output 2</source>
        <translation>Ausgang 2</translation>
    </message>
    <message>
        <source>Output 3</source>
        <translation>Ausgang 3</translation>
    </message>
    <message>
        <source>Outputs</source>
        <translation>Ausgänge</translation>
    </message>
    <message>
        <source>Override</source>
        <translation>Trotzdem setzen</translation>
    </message>
    <message>
        <source>Override only as the maker&apos;s support advises.</source>
        <translation>Setzen Sie das nur auf Anweisung des Herstellers.</translation>
    </message>
    <message>
        <source>Override or discard the bytes</source>
        <translation>Bytes setzen oder verwerfen</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Overwrite tags that hold data</source>
        <translation>Vorhandene Daten überschreiben</translation>
    </message>
    <message>
        <source>Owner</source>
        <translation>Eigentümer</translation>
    </message>
    <message>
        <source>Owner (not an ISIL)</source>
        <translation>Eigentümer (kein ISIL)</translation>
    </message>
    <message>
        <source>Owner, part</source>
        <translation>Besitzer, Teil</translation>
    </message>
    <message>
        <source>Padding and header ROM</source>
        <translation>Füllbytes und Header-ROM</translation>
    </message>
    <message>
        <source>Page</source>
        <translation>Seite</translation>
    </message>
    <message>
        <source>Page 3, the capability container, can never be cleared.</source>
        <translation>Seite 3, der Capability Container, lässt sich nie mehr löschen.</translation>
    </message>
    <message>
        <source>Page {n} could not be read, so nothing is changed.</source>
        <translation>Seite {n} ließ sich nicht lesen; daher wird nichts geändert.</translation>
    </message>
    <message>
        <source>Page {n} is a counter that only counts up. Tagbench leaves it as it is.</source>
        <translation>Seite {n} ist ein Zähler, der nur aufwärts zählt. Tagbench lässt ihn unverändert.</translation>
    </message>
    <message>
        <source>Page {n} is a password or key. It can never be read back.</source>
        <translation>Seite {n} ist ein Passwort oder Schlüssel. Sie lässt sich nie zurücklesen.</translation>
    </message>
    <message>
        <source>page {n} locked</source>
        <translation>Seite {n} gesperrt</translation>
    </message>
    <message>
        <source>Page {pages} can never be written again.</source>
        <translation>Seite {pages} kann nie wieder beschrieben werden.</translation>
    </message>
    <message>
        <source>Page {page} of {count}</source>
        <translation>Seite {page} von {count}</translation>
    </message>
    <message>
        <source>Pages 0 and 1 do not hold the tag&apos;s UID.</source>
        <translation>Die Seiten 0 und 1 enthalten nicht die UID des Transponders.</translation>
    </message>
    <message>
        <source>pages {n} locked</source>
        <translation>Seiten {n} gesperrt</translation>
    </message>
    <message>
        <source>Pages {pages} can lock each other.</source>
        <translation>Die Seiten {pages} können sich gegenseitig sperren.</translation>
    </message>
    <message>
        <source>Pages {pages} can never be written again.</source>
        <translation>Die Seiten {pages} können nie wieder beschrieben werden.</translation>
    </message>
    <message>
        <source>Parameter structures</source>
        <translation>Parameterstrukturen</translation>
    </message>
    <message>
        <source>Parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>parity</source>
        <translation>Parität</translation>
    </message>
    <message>
        <source>Parity and CRC options</source>
        <translation>Paritäts- und CRC-Optionen</translation>
    </message>
    <message>
        <source>Parity and stop bits</source>
        <translation>Parität und Stoppbits</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>Part of the content is shown only as bytes, because of a fault in Tagbench: {cause}</source>
        <translation>Ein Teil des Inhalts wird wegen eines Fehlers in Tagbench nur als Bytes gezeigt: {cause}</translation>
    </message>
    <message>
        <source>part of the data may be damaged</source>
        <translation>ein Teil der Daten kann beschädigt sein</translation>
    </message>
    <message>
        <source>Part of the NDEF area could not be read.</source>
        <translation>Ein Teil des NDEF-Bereichs war nicht lesbar.</translation>
    </message>
    <message>
        <source>part {n} of {count}</source>
        <translation>Teil {n} von {count}</translation>
    </message>
    <message>
        <source>part {n}; the number of parts is not given</source>
        <translation>Teil {n}; die Anzahl der Teile ist nicht angegeben</translation>
    </message>
    <message>
        <source>Partly behind a key or password; the rest is blank</source>
        <translation>Teils durch Schlüssel oder Passwort geschützt; der Rest ist leer</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>Password</source>
        <translation>Passwort</translation>
    </message>
    <message>
        <source>Password acknowledge (PACK)</source>
        <translation>Passwortbestätigung (PACK)</translation>
    </message>
    <message>
        <source>Password authentication</source>
        <translation>Authentifizierung mit Passwort</translation>
    </message>
    <message>
        <source>Password for writing</source>
        <translation>Passwort zum Schreiben</translation>
    </message>
    <message>
        <source>Password for writing and reading</source>
        <translation>Passwort zum Schreiben und Lesen</translation>
    </message>
    <message>
        <source>Password needed</source>
        <translation>Passwort nötig</translation>
    </message>
    <message>
        <source>Password of network {n}</source>
        <translation>Passwort von Netzwerk {n}</translation>
    </message>
    <message>
        <source>Password or key</source>
        <translation>Passwort oder Schlüssel</translation>
    </message>
    <message>
        <source>password {n}</source>
        <translation>Passwort {n}</translation>
    </message>
    <message>
        <source>Passwords outside the blocks, and the locks of AFI and DSFID, are not kept.</source>
        <translation>Passwörter außerhalb der Blöcke und die Sperren von AFI und DSFID werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>Password…</source>
        <translation>Passwort…</translation>
    </message>
    <message>
        <source>Paste log</source>
        <translation>Log einfügen</translation>
    </message>
    <message>
        <source>Pasted log</source>
        <translation>Eingefügtes Log</translation>
    </message>
    <message>
        <source>Pasted text</source>
        <translation>Eingefügter Text</translation>
    </message>
    <message>
        <source>patron card</source>
        <translation>Benutzerausweis</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Pause before sending a tag again</source>
        <translation>Pause vor erneutem Senden</translation>
    </message>
    <message>
        <source>Pause between frames</source>
        <translation>Telegrammpause</translation>
    </message>
    <message>
        <source>Pause it to work with tags or settings?</source>
        <translation>Soll er für die Arbeit mit Transpondern oder Einstellungen angehalten werden?</translation>
    </message>
    <message>
        <source>Pause needed after an answer</source>
        <translation>Nötige Pause nach einer Antwort</translation>
    </message>
    <message>
        <source>Pause the reader</source>
        <translation>Leser anhalten</translation>
    </message>
    <message>
        <source>Pause the reader, then place a tag on it.</source>
        <translation>Halten Sie den Leser an und legen Sie dann einen Transponder auf.</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Paused by Tagbench: {n}×, for {total} in all. The longest began at {time}.</source>
        <translation>Von Tagbench angehalten: {n}×, insgesamt {total}. Die längste Pause begann um {time}.</translation>
    </message>
    <message>
        <source>Paused: this reader sends no card numbers, and no card opens the door.</source>
        <translation>Angehalten: Dieser Leser sendet keine Kartennummern, und keine Karte öffnet die Tür.</translation>
    </message>
    <message>
        <source>payment</source>
        <translation>Bezahlen</translation>
    </message>
    <message>
        <source>PC/SC and keyboard</source>
        <translation>PC/SC und Tastatur</translation>
    </message>
    <message>
        <source>PC/SC ATR</source>
        <translation>PC/SC-ATR</translation>
    </message>
    <message>
        <source>PC/SC is switched off by {variable}.</source>
        <translation>PC/SC ist durch {variable} abgeschaltet.</translation>
    </message>
    <message>
        <source>PC/SC only</source>
        <translation>nur PC/SC</translation>
    </message>
    <message>
        <source>PC/SC readers have no command to measure the antenna.</source>
        <translation>PC/SC-Leser haben keinen Befehl zum Messen der Antenne.</translation>
    </message>
    <message>
        <source>PC/SC readers have no inputs.</source>
        <translation>PC/SC-Leser haben keine Eingänge.</translation>
    </message>
    <message>
        <source>pcscd reaches it through this entry in its reader.conf:</source>
        <translation>pcscd erreicht ihn über diesen Eintrag in seiner reader.conf:</translation>
    </message>
    <message>
        <source>Permanently locked blocks: {n}</source>
        <translation>Dauerhaft gesperrte Blöcke: {n}</translation>
    </message>
    <message>
        <source>Permission denied</source>
        <translation>Keine Berechtigung</translation>
    </message>
    <message>
        <source>permission denied</source>
        <translation>Zugriff verweigert</translation>
    </message>
    <message>
        <source>Phone number</source>
        <translation>Telefonnummer</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Pin the good one, then place the other on the reader. For a file, choose “Compare with a dump…” in the Dump menu.</source>
        <translation>Heften Sie den guten an, und legen Sie dann den anderen auf. Mit einer Datei vergleichen Sie über das Menü „Dump“.</translation>
    </message>
    <message>
        <source>Pin to compare</source>
        <translation>Anheften</translation>
    </message>
    <message>
        <source>Ping only</source>
        <translation>Nur Ping</translation>
    </message>
    <message>
        <source>Ping the card</source>
        <translation>Ping an die Karte</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>pinned: {bytes}</source>
        <translation>angeheftet: {bytes}</translation>
    </message>
    <message>
        <source>Place a card on the reader.</source>
        <translation>Legen Sie eine Karte auf den Leser.</translation>
    </message>
    <message>
        <source>Place a tag on the reader, then start the check. All is left as it was.</source>
        <translation>Legen Sie einen Transponder auf, und starten Sie die Prüfung. Alles bleibt, wie es war.</translation>
    </message>
    <message>
        <source>Place a tag on the reader.</source>
        <translation>Legen Sie einen Transponder auf den Leser.</translation>
    </message>
    <message>
        <source>Place and date</source>
        <translation>Ort und Datum</translation>
    </message>
    <message>
        <source>Place of an ISO 15693 block&apos;s number</source>
        <translation>Stelle der ISO-15693-Blocknummer</translation>
    </message>
    <message>
        <source>Place one on the reader, then repeat.</source>
        <translation>Legen Sie einen auf den Leser und wiederholen Sie den Vorgang.</translation>
    </message>
    <message>
        <source>Place only this tag on the reader. The password is sent once. The tag then stays visible to every reader: Tagbench does not switch privacy mode on again.</source>
        <translation>Legen Sie nur diesen Transponder auf den Leser. Das Passwort wird einmal gesendet. Danach bleibt der Transponder für jeden Leser sichtbar: Tagbench schaltet den Privacy-Modus nicht wieder ein.</translation>
    </message>
    <message>
        <source>Place the card that has this number on the reader, or type its UID.</source>
        <translation>Legen Sie die Karte mit dieser Nummer auf den Leser, oder geben Sie ihre UID ein.</translation>
    </message>
    <message>
        <source>Place the first tag on the reader again.</source>
        <translation>Legen Sie den ersten Transponder wieder auf den Leser.</translation>
    </message>
    <message>
        <source>Place the first tag on the reader, and review the batch.</source>
        <translation>Legen Sie den ersten Transponder auf, und prüfen Sie die Serie.</translation>
    </message>
    <message>
        <source>Place the first tag on the reader.</source>
        <translation>Legen Sie den ersten Transponder auf.</translation>
    </message>
    <message>
        <source>Place the tag on the reader again to read it.</source>
        <translation>Legen Sie den Transponder erneut auf, um ihn zu lesen.</translation>
    </message>
    <message>
        <source>Place the tag on the reader and hold it still.</source>
        <translation>Legen Sie den Transponder auf den Leser und halten Sie ihn ruhig.</translation>
    </message>
    <message>
        <source>Place this tag on it.</source>
        <translation>Diesen Transponder auflegen.</translation>
    </message>
    <message>
        <source>plain</source>
        <translation>Klartext</translation>
    </message>
    <message>
        <source>Plain CSV for a door system</source>
        <translation>Einfache CSV für die Zutrittskontrolle</translation>
    </message>
    <message>
        <source>plain, at byte {n}</source>
        <translation>im Klartext, ab Byte {n}</translation>
    </message>
    <message>
        <source>Plug in the next reader</source>
        <translation>Schließen Sie den nächsten Leser an</translation>
    </message>
    <message>
        <source>Plug it in again.</source>
        <translation>Stecken Sie ihn wieder ein.</translation>
    </message>
    <message>
        <source>Plug it in again. If that does not help, install libccid or the maker&apos;s driver.</source>
        <translation>Stecken Sie ihn neu ein. Hilft das nicht, installieren Sie libccid oder den Treiber des Herstellers.</translation>
    </message>
    <message>
        <source>Plug it in, then look for readers again.</source>
        <translation>Stecken Sie ihn ein und suchen Sie erneut nach Lesern.</translation>
    </message>
    <message>
        <source>Plug it in. A reader in keyboard mode is not listed: switch CCID on with the maker&apos;s tool.</source>
        <translation>Stecken Sie ihn ein. Ein Leser im Tastaturmodus wird nicht aufgeführt: Schalten Sie CCID mit dem Werkzeug des Herstellers ein.</translation>
    </message>
    <message>
        <source>Plug the adapter in again. If that does not help, try another version of its driver: this is common with CH340 adapters.</source>
        <translation>Stecken Sie den Adapter neu ein. Hilft das nicht, versuchen Sie eine andere Treiberversion: Bei CH340-Adaptern kommt das oft vor.</translation>
    </message>
    <message>
        <source>Plug the reader in again, or restart the service.</source>
        <translation>Stecken Sie den Leser neu ein oder starten Sie den Dienst neu.</translation>
    </message>
    <message>
        <source>Plug the reader in: Windows then starts it. If not, start “Smart Card” under Services.</source>
        <translation>Stecken Sie den Leser ein: Windows startet den Dienst dann. Falls nicht, starten Sie „Smartcard“ unter Dienste.</translation>
    </message>
    <message>
        <source>Plugged in</source>
        <translation>Eingesteckt</translation>
    </message>
    <message>
        <source>Plugged in: {port}</source>
        <translation>Eingesteckt: {port}</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Polling</source>
        <translation>Polling</translation>
    </message>
    <message>
        <source>Polling interval</source>
        <translation>Polling-Intervall</translation>
    </message>
    <message>
        <source>Polling is off, so the reader sees no tags.</source>
        <translation>Das Polling ist aus, daher sieht der Leser keine Transponder.</translation>
    </message>
    <message>
        <source>Polling rate while asleep</source>
        <translation>Polling-Rate im Ruhezustand</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>Port lost: {n}×, for {total} in all. The longest began at {time}.</source>
        <translation>Port verloren: {n}×, insgesamt {total}. Der längste Ausfall begann um {time}.</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>Ports</translation>
    </message>
    <message>
        <source>Power cycle</source>
        <translation>Strom aus/ein</translation>
    </message>
    <message>
        <source>Power cycle it, or simulate the quirks of a real reader.</source>
        <translation>Aus- und einschalten oder Eigenheiten echter Leser nachbilden.</translation>
    </message>
    <message>
        <source>Predicted: this door sends this badge</source>
        <translation>Vorhersage: Diese Tür sendet diesen Ausweis</translation>
    </message>
    <message>
        <source>Predicted: this door sends {number} for this badge</source>
        <translation>Vorhersage: Diese Tür sendet für diesen Ausweis {number}</translation>
    </message>
    <message>
        <source>Prefer MIFARE Classic</source>
        <translation>MIFARE Classic bevorzugen</translation>
    </message>
    <message>
        <source>Prepare</source>
        <translation>Vorbereiten</translation>
    </message>
    <message>
        <source>Present password</source>
        <translation>Bisheriges Passwort</translation>
    </message>
    <message>
        <source>Present the badge.</source>
        <translation>Halten Sie den Ausweis an den Leser.</translation>
    </message>
    <message>
        <source>Press Start, then turn the trimmer.</source>
        <translation>Drücken Sie „Start“ und drehen Sie dann den Trimmer.</translation>
    </message>
    <message>
        <source>Print a line for each tag that is placed on the reader, until Ctrl+C.</source>
        <translation>Für jeden aufgelegten Transponder eine Zeile ausgeben, bis Strg+C gedrückt wird.</translation>
    </message>
    <message>
        <source>Print one JSON value.</source>
        <translation>Einen JSON-Wert ausgeben.</translation>
    </message>
    <message>
        <source>Privacy mode</source>
        <translation>Privacy-Modus</translation>
    </message>
    <message>
        <source>Privacy password</source>
        <translation>Privacy-Passwort</translation>
    </message>
    <message>
        <source>privacy password</source>
        <translation>Privacy-Passwort</translation>
    </message>
    <message>
        <source>probably {chip}</source>
        <translation>vermutlich {chip}</translation>
    </message>
    <message>
        <source>Produced</source>
        <translation>Hergestellt</translation>
    </message>
    <message>
        <source>Product</source>
        <translation>Produkt</translation>
    </message>
    <message>
        <source>Product number</source>
        <translation>Produktnummer</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Profile for {model}</source>
        <translation>Profil für {model}</translation>
    </message>
    <message>
        <source>Profile: {name}</source>
        <translation>Profil: {name}</translation>
    </message>
    <message>
        <source>programmer mode</source>
        <translation>Programmiermodus</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Proof</source>
        <translation>Prüfung der Ausgabe</translation>
    </message>
    <message>
        <source>Protected pages need the password for reading too.</source>
        <translation>Geschützte Seiten brauchen das Passwort auch zum Lesen.</translation>
    </message>
    <message>
        <source>Protection</source>
        <translation>Schutz</translation>
    </message>
    <message>
        <source>Protocol</source>
        <translation>Protokoll</translation>
    </message>
    <message>
        <source>Protocol extension</source>
        <translation>Protokollerweiterung</translation>
    </message>
    <message>
        <source>Protocol info</source>
        <translation>Protokollinfo</translation>
    </message>
    <message>
        <source>Protocol info and ATTRIB answer</source>
        <translation>Protokollinfo und ATTRIB-Antwort</translation>
    </message>
    <message>
        <source>Prove a card output that sends a part of the UID, most significant byte first.</source>
        <translation>Prüfen Sie eine Datenausgabe, die einen Teil der UID mit dem höchstwertigen Byte zuerst sendet.</translation>
    </message>
    <message>
        <source>Prove it</source>
        <translation>Ausgabe prüfen</translation>
    </message>
    <message>
        <source>Prove it with two cards. No card opens the door during the proof.</source>
        <translation>Prüfen Sie die Ausgabe mit zwei Karten. Während der Prüfung öffnet keine Karte die Tür.</translation>
    </message>
    <message>
        <source>Proved: the reader sent what was expected for two different cards.</source>
        <translation>Geprüft: Der Leser hat für zwei verschiedene Karten das Erwartete gesendet.</translation>
    </message>
    <message>
        <source>Proving the output</source>
        <translation>Ausgabe wird geprüft</translation>
    </message>
    <message>
        <source>PS/2: clock period</source>
        <translation>PS/2: Taktperiode</translation>
    </message>
    <message>
        <source>PS/2: pause before sending a tag again</source>
        <translation>PS/2: Pause vor erneutem Senden</translation>
    </message>
    <message>
        <source>PS/2: pause between characters</source>
        <translation>PS/2: Pause zwischen Zeichen</translation>
    </message>
    <message>
        <source>Pseudo-terminals need Linux.</source>
        <translation>Pseudoterminals gibt es nur unter Linux.</translation>
    </message>
    <message>
        <source>public transport</source>
        <translation>öffentlicher Verkehr</translation>
    </message>
    <message>
        <source>pulsing buzzer</source>
        <translation>pulsierender Summer</translation>
    </message>
    <message>
        <source>Purpose</source>
        <translation>Zweck</translation>
    </message>
    <message>
        <source>Put the tag back on the reader to continue.</source>
        <translation>Legen Sie den Transponder zum Fortsetzen wieder auf.</translation>
    </message>
    <message>
        <source>Put this row on another tag.</source>
        <translation>Diese Zeile auf einen anderen Transponder schreiben.</translation>
    </message>
    <message>
        <source>Puts the whole ATS into the ATR.</source>
        <translation>Setzt die ganze ATS in den ATR.</translation>
    </message>
    <message>
        <source>Qt needs libraries that are not installed: {names}.</source>
        <translation>Qt braucht Bibliotheken, die nicht installiert sind: {names}.</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Abfragen</translation>
    </message>
    <message>
        <source>Quirks</source>
        <translation>Eigenheiten</translation>
    </message>
    <message>
        <source>Quirks: {count}</source>
        <translation>Eigenheiten: {count}</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
    <message>
        <source>Radio</source>
        <translation>Funk</translation>
    </message>
    <message>
        <source>random</source>
        <translation>zufällig</translation>
    </message>
    <message>
        <source>Random UID</source>
        <translation>Zufällige UID</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Reichweite</translation>
    </message>
    <message>
        <source>Raw binary</source>
        <translation>Binäre Rohdaten</translation>
    </message>
    <message>
        <source>Raw blocks</source>
        <translation>Rohblöcke</translation>
    </message>
    <message>
        <source>Raw bytes</source>
        <translation>Rohbytes</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Adressierung</translation>
    </message>
    <message>
        <source>Read</source>
        <translation>Gelesen</translation>
    </message>
    <message>
        <source>read</source>
        <translation>lesen</translation>
    </message>
    <message>
        <source>Read (%)</source>
        <translation>Gelesen (%)</translation>
    </message>
    <message>
        <source>Read a block</source>
        <translation>Block lesen</translation>
    </message>
    <message>
        <source>Read a file</source>
        <translation>Datei lesen</translation>
    </message>
    <message>
        <source>Read a MIFARE block</source>
        <translation>MIFARE-Block lesen</translation>
    </message>
    <message>
        <source>Read a MIFARE Classic block</source>
        <translation>MIFARE-Classic-Block lesen</translation>
    </message>
    <message>
        <source>Read a MIFARE Classic with a key of its own, not FFFFFFFFFFFF.</source>
        <translation>Lesen Sie eine MIFARE Classic mit eigenem Schlüssel, nicht FFFFFFFFFFFF.</translation>
    </message>
    <message>
        <source>Read a MIFARE value</source>
        <translation>MIFARE-Wert lesen</translation>
    </message>
    <message>
        <source>Read a my-d block</source>
        <translation>my-d-Block lesen</translation>
    </message>
    <message>
        <source>Read a reader IC register</source>
        <translation>Register des Leser-ICs lesen</translation>
    </message>
    <message>
        <source>Read a tag</source>
        <translation>Transponder lesen</translation>
    </message>
    <message>
        <source>Read a tag and explain it.</source>
        <translation>Einen Transponder lesen und erklären.</translation>
    </message>
    <message>
        <source>Read a value block</source>
        <translation>Wertblock lesen</translation>
    </message>
    <message>
        <source>Read again</source>
        <translation>Neu lesen</translation>
    </message>
    <message>
        <source>Read an ISO 15693 block</source>
        <translation>ISO-15693-Block lesen</translation>
    </message>
    <message>
        <source>Read an SRI block</source>
        <translation>SRI-Block lesen</translation>
    </message>
    <message>
        <source>Read an Ultralight page</source>
        <translation>Ultralight-Seite lesen</translation>
    </message>
    <message>
        <source>Read and write tag memory</source>
        <translation>Transponder lesen und schreiben</translation>
    </message>
    <message>
        <source>Read as {kind}.</source>
        <translation>Gelesen als: {kind}.</translation>
    </message>
    <message>
        <source>Read back differently</source>
        <translation>Abweichend zurückgelesen</translation>
    </message>
    <message>
        <source>read before the reader began to send</source>
        <translation>gelesen, bevor der Leser zu senden begann</translation>
    </message>
    <message>
        <source>Read block {block}</source>
        <translation>Block {block} lesen</translation>
    </message>
    <message>
        <source>Read block {n}</source>
        <translation>Block {n} lesen</translation>
    </message>
    <message>
        <source>Read block {n} of {uid}</source>
        <translation>Block {n} von {uid} lesen</translation>
    </message>
    <message>
        <source>Read blocks</source>
        <translation>Blöcke lesen</translation>
    </message>
    <message>
        <source>Read blocks {n} of {uid}</source>
        <translation>Blöcke {n} von {uid} lesen</translation>
    </message>
    <message>
        <source>Read CFG{number} from {location}</source>
        <translation>CFG{number} aus {location} lesen</translation>
    </message>
    <message>
        <source>Read command</source>
        <translation>Lesebefehl</translation>
    </message>
    <message>
        <source>Read configuration</source>
        <translation>Konfiguration lesen</translation>
    </message>
    <message>
        <source>Read counter {counter}</source>
        <translation>Zähler {counter} lesen</translation>
    </message>
    <message>
        <source>read counter, as text from page {n}, byte {byte}</source>
        <translation>Lesezähler, als Text ab Seite {n}, Byte {byte}</translation>
    </message>
    <message>
        <source>Read file {file}</source>
        <translation>Datei {file} lesen</translation>
    </message>
    <message>
        <source>Read from block {block}</source>
        <translation>Ab Block {block} lesen</translation>
    </message>
    <message>
        <source>Read from “{array}”.</source>
        <translation>Aus „{array}“ gelesen.</translation>
    </message>
    <message>
        <source>Read inputs</source>
        <translation>Eingänge lesen</translation>
    </message>
    <message>
        <source>Read it again</source>
        <translation>Erneut auslesen</translation>
    </message>
    <message>
        <source>Read it again: Tagbench now asks the card itself.</source>
        <translation>Lesen Sie sie erneut: Tagbench fragt jetzt die Karte selbst.</translation>
    </message>
    <message>
        <source>Read page {page}</source>
        <translation>Seite {page} lesen</translation>
    </message>
    <message>
        <source>Read pages {page} to {last}</source>
        <translation>Seiten {page} bis {last} lesen</translation>
    </message>
    <message>
        <source>read password</source>
        <translation>Lesepasswort</translation>
    </message>
    <message>
        <source>Read range: {reader}</source>
        <translation>Reichweite: {reader}</translation>
    </message>
    <message>
        <source>Read reader IC register {register}</source>
        <translation>Register {register} des Leser-ICs lesen</translation>
    </message>
    <message>
        <source>Read record {record}</source>
        <translation>Datensatz {record} lesen</translation>
    </message>
    <message>
        <source>Read tags</source>
        <translation>Transponder lesen</translation>
    </message>
    <message>
        <source>Read the device configuration</source>
        <translation>Gerätekonfiguration lesen</translation>
    </message>
    <message>
        <source>Read the file from byte {position}</source>
        <translation>Datei ab Byte {position} lesen</translation>
    </message>
    <message>
        <source>Read the mode parameters</source>
        <translation>Modusparameter lesen</translation>
    </message>
    <message>
        <source>Read the originality signature</source>
        <translation>Originalitätssignatur lesen</translation>
    </message>
    <message>
        <source>Read the output parameters</source>
        <translation>Ausgabeparameter lesen</translation>
    </message>
    <message>
        <source>Read the postcode</source>
        <translation>Postcode lesen</translation>
    </message>
    <message>
        <source>Read the prefix</source>
        <translation>Präfix lesen</translation>
    </message>
    <message>
        <source>Read the reader IC&apos;s EEPROM</source>
        <translation>EEPROM des Leser-ICs lesen</translation>
    </message>
    <message>
        <source>Read the records of file {file}</source>
        <translation>Datensätze von Datei {file} lesen</translation>
    </message>
    <message>
        <source>Read the rest</source>
        <translation>Rest lesen</translation>
    </message>
    <message>
        <source>Read the suffix</source>
        <translation>Suffix lesen</translation>
    </message>
    <message>
        <source>Read the tag again to see what it holds.</source>
        <translation>Lesen Sie den Transponder erneut, um seinen Inhalt zu sehen.</translation>
    </message>
    <message>
        <source>Read the tag before you repeat it.</source>
        <translation>Lesen Sie den Transponder, bevor Sie das wiederholen.</translation>
    </message>
    <message>
        <source>Read the termix</source>
        <translation>Termix lesen</translation>
    </message>
    <message>
        <source>Read the user EEPROM</source>
        <translation>Benutzer-EEPROM lesen</translation>
    </message>
    <message>
        <source>Read the value of block {n}</source>
        <translation>Wert in Block {n} lesen</translation>
    </message>
    <message>
        <source>Read with this key</source>
        <translation>Mit diesem Schlüssel lesen</translation>
    </message>
    <message>
        <source>Read {length} bytes of the reader IC&apos;s EEPROM at {address}</source>
        <translation>{length} Bytes ab {address} aus dem EEPROM des Leser-ICs lesen</translation>
    </message>
    <message>
        <source>Read-only</source>
        <translation>Schreibschutz</translation>
    </message>
    <message>
        <source>Read-only file system</source>
        <translation>Datenträger schreibgeschützt</translation>
    </message>
    <message>
        <source>Read-only, permanently</source>
        <translation>Dauerhaft schreibgeschützt</translation>
    </message>
    <message>
        <source>read: {r}; write: {w}; increment: {i}; decrement: {d}</source>
        <translation>lesen: {r}; schreiben: {w}; erhöhen: {i}; verringern: {d}</translation>
    </message>
    <message>
        <source>Reader</source>
        <translation>Leser</translation>
    </message>
    <message>
        <source>Reader check</source>
        <translation>Leserprüfung</translation>
    </message>
    <message>
        <source>Reader keys…</source>
        <translation>Leserschlüssel…</translation>
    </message>
    <message>
        <source>reader mode</source>
        <translation>Lesermodus</translation>
    </message>
    <message>
        <source>Reader mode is off: this is not being sent.</source>
        <translation>Der Lesermodus ist ausgeschaltet: Dies wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Reader mode is on: it sends only the tag types that are set. Tagbench pauses it.</source>
        <translation>Der Lesermodus ist eingeschaltet: Gesendet werden nur die eingestellten Transpondertypen. Tagbench hält ihn bei Bedarf an.</translation>
    </message>
    <message>
        <source>Reader mode: added text</source>
        <translation>Lesermodus: Zusatztext</translation>
    </message>
    <message>
        <source>Reader mode: DESFire {cipher} key {n}</source>
        <translation>Lesermodus: DESFire-{cipher}-Schlüssel {n}</translation>
    </message>
    <message>
        <source>Reader mode: MIFARE key {type}</source>
        <translation>Lesermodus: MIFARE-Schlüssel {type}</translation>
    </message>
    <message>
        <source>Reader mode: what is sent</source>
        <translation>Lesermodus: Inhalt</translation>
    </message>
    <message>
        <source>Reader mode: when</source>
        <translation>Lesermodus: Zeitpunkt</translation>
    </message>
    <message>
        <source>Reader type</source>
        <translation>Lesertyp</translation>
    </message>
    <message>
        <source>Reader {n}</source>
        <translation>Leser {n}</translation>
    </message>
    <message>
        <source>Readers</source>
        <translation>Leser</translation>
    </message>
    <message>
        <source>Readers and files</source>
        <translation>Leser und Dateien</translation>
    </message>
    <message>
        <source>Readers and files that you open are listed here.</source>
        <translation>Hier stehen die Leser und Dateien, die Sie öffnen.</translation>
    </message>
    <message>
        <source>Readers have been given this profile. For another one, start a new run.</source>
        <translation>Dieses Profil wurde schon auf Leser übertragen. Beginnen Sie für ein anderes einen neuen Durchlauf.</translation>
    </message>
    <message>
        <source>Readers send ASCII only.</source>
        <translation>Leser senden nur ASCII.</translation>
    </message>
    <message>
        <source>Readers set up by hand</source>
        <translation>Von Hand eingerichtete Leser</translation>
    </message>
    <message>
        <source>Readers set up so far: {done}</source>
        <translation>Bisher eingerichtete Leser: {done}</translation>
    </message>
    <message>
        <source>Readers set up: {done} of {count}</source>
        <translation>Eingerichtete Leser: {done} von {count}</translation>
    </message>
    <message>
        <source>Readers that you have set up by hand need no profile.</source>
        <translation>Für von Hand eingerichtete Leser brauchen Sie kein Profil.</translation>
    </message>
    <message>
        <source>Readers without a serial number share one history. Check that these are this door&apos;s settings.</source>
        <translation>Leser ohne Seriennummer teilen sich einen Verlauf. Prüfen Sie, ob dies die Einstellungen dieser Tür sind.</translation>
    </message>
    <message>
        <source>reading and writing</source>
        <translation>Lesen und Schreiben</translation>
    </message>
    <message>
        <source>Reading and writing need the new password.</source>
        <translation>Lesen und Schreiben brauchen das neue Passwort.</translation>
    </message>
    <message>
        <source>Reading application {aid}</source>
        <translation>Anwendung {aid} wird gelesen</translation>
    </message>
    <message>
        <source>Reading needs it too</source>
        <translation>Auch zum Lesen nötig</translation>
    </message>
    <message>
        <source>Reading needs the new password too.</source>
        <translation>Auch das Lesen braucht das neue Passwort.</translation>
    </message>
    <message>
        <source>Reading sector {n}</source>
        <translation>Sektor {n} wird gelesen</translation>
    </message>
    <message>
        <source>Reading the card</source>
        <translation>Karte wird gelesen</translation>
    </message>
    <message>
        <source>Reading the log</source>
        <translation>Log wird gelesen</translation>
    </message>
    <message>
        <source>Reading the reader&apos;s current settings</source>
        <translation>Aktuelle Einstellungen des Lesers werden gelesen</translation>
    </message>
    <message>
        <source>Reading the settings</source>
        <translation>Einstellungen werden gelesen</translation>
    </message>
    <message>
        <source>Reading the tag</source>
        <translation>Transponder wird gelesen</translation>
    </message>
    <message>
        <source>Reads allowed without a key</source>
        <translation>Erlaubte Lesevorgänge ohne Schlüssel</translation>
    </message>
    <message>
        <source>Reads at each level</source>
        <translation>Leseerfolg je Stufe</translation>
    </message>
    <message>
        <source>Reads my-d chips whose UID begins with E0 in 8-byte blocks.</source>
        <translation>Liest my-d-Chips, deren UID mit E0 beginnt, in 8-Byte-Blöcken.</translation>
    </message>
    <message>
        <source>Real UID</source>
        <translation>Echte UID</translation>
    </message>
    <message>
        <source>real UID {uid}</source>
        <translation>echte UID {uid}</translation>
    </message>
    <message>
        <source>Receive buffer</source>
        <translation>Empfangspuffer</translation>
    </message>
    <message>
        <source>Receiver gain</source>
        <translation>Empfangsverstärkung</translation>
    </message>
    <message>
        <source>Receiver threshold</source>
        <translation>Empfangsschwelle</translation>
    </message>
    <message>
        <source>Receives ISO 15693 tags on one subcarrier only.</source>
        <translation>Empfängt ISO-15693-Transponder nur mit einem Hilfsträger.</translation>
    </message>
    <message>
        <source>Receives ISO 15693 tags on two subcarriers only.</source>
        <translation>Empfängt ISO-15693-Transponder nur mit zwei Hilfsträgern.</translation>
    </message>
    <message>
        <source>Receives tags on one subcarrier</source>
        <translation>Empfängt Transponder mit einem Hilfsträger</translation>
    </message>
    <message>
        <source>Receives tags on two subcarriers</source>
        <translation>Empfängt Transponder mit zwei Hilfsträgern</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Recent readers</source>
        <translation>Zuletzt verwendete Leser</translation>
    </message>
    <message>
        <source>Recommended: {n}</source>
        <translation>Empfohlen: {n}</translation>
    </message>
    <message>
        <source>Reconnecting with the new settings</source>
        <translation>Verbindung mit den neuen Einstellungen wird aufgebaut</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Datensatz</translation>
    </message>
    <message>
        <source>Record size</source>
        <translation>Datensatzgröße</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Red is on in the first phase</source>
        <translation>Rot ist in der ersten Phase an</translation>
    </message>
    <message>
        <source>Red LED</source>
        <translation>Rote LED</translation>
    </message>
    <message>
        <source>Red LED on a tag</source>
        <translation>Rote LED bei Transponder</translation>
    </message>
    <message>
        <source>Red LED rate</source>
        <translation>Takt der roten LED</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Refresh</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>refused (NAK {code})</source>
        <translation>abgelehnt (NAK {code})</translation>
    </message>
    <message>
        <source>refused, a value is out of range</source>
        <translation>abgelehnt, ein Wert liegt außerhalb des Bereichs</translation>
    </message>
    <message>
        <source>refused, error code {code}</source>
        <translation>abgelehnt, Fehlercode {code}</translation>
    </message>
    <message>
        <source>refused, it is locked already</source>
        <translation>abgelehnt, bereits gesperrt</translation>
    </message>
    <message>
        <source>refused, the block is locked</source>
        <translation>abgelehnt, der Block ist gesperrt</translation>
    </message>
    <message>
        <source>refused, the reader is in scan mode</source>
        <translation>abgelehnt, der Leser ist im Scan-Modus</translation>
    </message>
    <message>
        <source>refused, the reader wants a login first</source>
        <translation>abgelehnt, der Leser verlangt zuerst eine Anmeldung</translation>
    </message>
    <message>
        <source>refused, the request has the wrong length</source>
        <translation>abgelehnt, die Anfrage hat die falsche Länge</translation>
    </message>
    <message>
        <source>refused, the tag has no such block</source>
        <translation>abgelehnt, der Transponder hat diesen Block nicht</translation>
    </message>
    <message>
        <source>Refuses commands with the code for “no tag”.</source>
        <translation>Lehnt Befehle mit dem Code für „kein Transponder“ ab.</translation>
    </message>
    <message>
        <source>Refuses optional queries, the lock status and the presence check.</source>
        <translation>Lehnt optionale Abfragen, den Sperrstatus und die Anwesenheitsprüfung ab.</translation>
    </message>
    <message>
        <source>Refuses parameter commands in reader mode</source>
        <translation>Lehnt im Lesermodus Parameterbefehle ab</translation>
    </message>
    <message>
        <source>Refuses to read the reserved block CFG0 from EEPROM.</source>
        <translation>Lehnt es ab, den reservierten Block CFG0 aus dem EEPROM zu lesen.</translation>
    </message>
    <message>
        <source>Register</source>
        <translation>Register</translation>
    </message>
    <message>
        <source>Relay</source>
        <translation>Relais</translation>
    </message>
    <message>
        <source>Relay (output 0)</source>
        <translation>Relais (Ausgang 0)</translation>
    </message>
    <message>
        <source>Relay on for {s:g} s</source>
        <translation>Relais für {s:g} s ein</translation>
    </message>
    <message>
        <source>Relay on until further notice</source>
        <translation>Relais bis auf Weiteres ein</translation>
    </message>
    <message>
        <source>Relay time (× 100 ms)</source>
        <translation>Relaiszeit (× 100 ms)</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Remove from the run</source>
        <translation>Aus dem Durchlauf entfernen</translation>
    </message>
    <message>
        <source>Remove from this list</source>
        <translation>Aus dieser Liste entfernen</translation>
    </message>
    <message>
        <source>Remove run</source>
        <translation>Messung löschen</translation>
    </message>
    <message>
        <source>Remove that line to open the rest.</source>
        <translation>Entfernen Sie diese Zeile, um den Rest zu öffnen.</translation>
    </message>
    <message>
        <source>Remove the added tables</source>
        <translation>Hinzugefügte Tabellen entfernen</translation>
    </message>
    <message>
        <source>Remove the logo</source>
        <translation>Logo entfernen</translation>
    </message>
    <message>
        <source>Remove the password</source>
        <translation>Passwort entfernen</translation>
    </message>
    <message>
        <source>Remove the password.</source>
        <translation>Das Passwort entfernen.</translation>
    </message>
    <message>
        <source>Remove the password…</source>
        <translation>Passwort entfernen…</translation>
    </message>
    <message>
        <source>Remove the tables that were added.</source>
        <translation>Die hinzugefügten Tabellen entfernen.</translation>
    </message>
    <message>
        <source>Removing the password</source>
        <translation>Das Passwort wird entfernt</translation>
    </message>
    <message>
        <source>Repair the CRC</source>
        <translation>CRC reparieren</translation>
    </message>
    <message>
        <source>Repeat</source>
        <translation>Wiederholung</translation>
    </message>
    <message>
        <source>Repeat of row {n}</source>
        <translation>Wiederholung von Zeile {n}</translation>
    </message>
    <message>
        <source>Repetitions</source>
        <translation>Wiederholungen</translation>
    </message>
    <message>
        <source>Replace a reader</source>
        <translation>Leser ersetzen</translation>
    </message>
    <message>
        <source>Replace a reader with this one…</source>
        <translation>Einen Leser durch diesen ersetzen…</translation>
    </message>
    <message>
        <source>replayed reader</source>
        <translation>Leser aus Mitschnitt</translation>
    </message>
    <message>
        <source>Report inputs automatically</source>
        <translation>Eingänge automatisch melden</translation>
    </message>
    <message>
        <source>Report only new tags</source>
        <translation>Nur neue Transponder melden</translation>
    </message>
    <message>
        <source>Report UID length and state</source>
        <translation>UID-Länge und Zustand melden</translation>
    </message>
    <message>
        <source>Reports a tag&apos;s refusal as “no card”.</source>
        <translation>Meldet die Ablehnung eines Transponders als „keine Karte“.</translation>
    </message>
    <message>
        <source>Reports “no tag” for an ISO 15693 write that worked.</source>
        <translation>Meldet „kein Transponder“, obwohl das Schreiben nach ISO 15693 gelungen ist.</translation>
    </message>
    <message>
        <source>Request (REQA)</source>
        <translation>Anfrage (REQA)</translation>
    </message>
    <message>
        <source>Request (REQB)</source>
        <translation>Anfrage (REQB)</translation>
    </message>
    <message>
        <source>Request character</source>
        <translation>Anfragezeichen</translation>
    </message>
    <message>
        <source>Request ISO 14443 A cards</source>
        <translation>ISO-14443-A-Karten anfragen</translation>
    </message>
    <message>
        <source>Request ISO 14443 B cards</source>
        <translation>ISO-14443-B-Karten anfragen</translation>
    </message>
    <message>
        <source>required</source>
        <translation>erforderlich</translation>
    </message>
    <message>
        <source>Required number</source>
        <translation>Gewünschte Nummer</translation>
    </message>
    <message>
        <source>Reserved</source>
        <translation>Reserviert</translation>
    </message>
    <message>
        <source>Reserved bits in byte {place} of {block}</source>
        <translation>Reservierte Bits in Byte {place} von {block}</translation>
    </message>
    <message>
        <source>Reserved bits of {block} would change, at byte {places}.</source>
        <translation>Reservierte Bits von {block} würden sich ändern, in Byte {places}.</translation>
    </message>
    <message>
        <source>Reserved bits of {block} would change, at bytes {places}.</source>
        <translation>Reservierte Bits von {block} würden sich ändern, in den Bytes {places}.</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the peak</source>
        <translation>Maximum löschen</translation>
    </message>
    <message>
        <source>Reset the RF field</source>
        <translation>HF-Feld zurücksetzen</translation>
    </message>
    <message>
        <source>Reset the whole reader</source>
        <translation>Den ganzen Leser zurücksetzen</translation>
    </message>
    <message>
        <source>Reset to ready</source>
        <translation>Wecken (Reset to Ready)</translation>
    </message>
    <message>
        <source>Reset {label}</source>
        <translation>„{label}“ zurücksetzen</translation>
    </message>
    <message>
        <source>Response (ms)</source>
        <translation>Antwort (ms)</translation>
    </message>
    <message>
        <source>Response flags</source>
        <translation>Antwort-Flags</translation>
    </message>
    <message>
        <source>Restart the reader</source>
        <translation>Leser neu starten</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Restore block {block}</source>
        <translation>Wert aus Block {block} laden</translation>
    </message>
    <message>
        <source>Restore earlier settings</source>
        <translation>Frühere Einstellungen wiederherstellen</translation>
    </message>
    <message>
        <source>Restore factory settings</source>
        <translation>Werkseinstellungen laden</translation>
    </message>
    <message>
        <source>Restore the old settings</source>
        <translation>Alten Stand wiederherstellen</translation>
    </message>
    <message>
        <source>Restore without address and line</source>
        <translation>Ohne Adresse und Schnittstelle</translation>
    </message>
    <message>
        <source>Restore…</source>
        <translation>Wiederherstellen…</translation>
    </message>
    <message>
        <source>Restoring the reader&apos;s settings</source>
        <translation>Einstellungen des Lesers werden wiederhergestellt</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Resume</source>
        <translation>Fortsetzen</translation>
    </message>
    <message>
        <source>Resume a run</source>
        <translation>Durchlauf fortsetzen</translation>
    </message>
    <message>
        <source>Resume a run…</source>
        <translation>Durchlauf fortsetzen…</translation>
    </message>
    <message>
        <source>Retries after an error</source>
        <translation>Wiederholungen bei Fehler</translation>
    </message>
    <message>
        <source>Retries for a search</source>
        <translation>Wiederholungen einer Suche</translation>
    </message>
    <message>
        <source>Retries for ATR_REQ</source>
        <translation>Wiederholungen für ATR_REQ</translation>
    </message>
    <message>
        <source>Retries for PSL_REQ</source>
        <translation>Wiederholungen für PSL_REQ</translation>
    </message>
    <message>
        <source>Return</source>
        <translation>Wagenrücklauf</translation>
    </message>
    <message>
        <source>reversed</source>
        <translation>rückwärts</translation>
    </message>
    <message>
        <source>reversed for ISO 14443</source>
        <translation>rückwärts bei ISO 14443</translation>
    </message>
    <message>
        <source>reversed for ISO 15693</source>
        <translation>rückwärts bei ISO 15693</translation>
    </message>
    <message>
        <source>reversed; Tagbench corrects it</source>
        <translation>umgekehrt; Tagbench korrigiert das</translation>
    </message>
    <message>
        <source>Reverses the bytes of every block.</source>
        <translation>Kehrt die Bytes jedes Blocks um.</translation>
    </message>
    <message>
        <source>Reverses the order of the bits in each byte.</source>
        <translation>Kehrt die Reihenfolge der Bits in jedem Byte um.</translation>
    </message>
    <message>
        <source>Revert all edits</source>
        <translation>Alle Änderungen verwerfen</translation>
    </message>
    <message>
        <source>Revert the edit</source>
        <translation>Änderung verwerfen</translation>
    </message>
    <message>
        <source>Revert the edits in this group</source>
        <translation>Änderungen dieser Gruppe verwerfen</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Durchsicht</translation>
    </message>
    <message>
        <source>Review the batch</source>
        <translation>Serie prüfen</translation>
    </message>
    <message>
        <source>Review…</source>
        <translation>Prüfen…</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revision</translation>
    </message>
    <message>
        <source>RF decoder type</source>
        <translation>HF-Decodertyp</translation>
    </message>
    <message>
        <source>RF field</source>
        <translation>HF-Feld</translation>
    </message>
    <message>
        <source>RF power</source>
        <translation>Sendeleistung</translation>
    </message>
    <message>
        <source>Round trip</source>
        <translation>Antwortzeit</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Row {n}</source>
        <translation>Zeile {n}</translation>
    </message>
    <message>
        <source>Row {n} does not fit the {chip}.</source>
        <translation>Zeile {n} passt nicht auf den Chip ({chip}).</translation>
    </message>
    <message>
        <source>Row {n} got no tag, and is skipped.</source>
        <translation>Zeile {n} hat keinen Transponder erhalten und wird übersprungen.</translation>
    </message>
    <message>
        <source>Row {n} is half written. Place the tag {uid} again.</source>
        <translation>Zeile {n} ist halb geschrieben. Legen Sie den Transponder {uid} erneut auf.</translation>
    </message>
    <message>
        <source>Row {n} is on the tag {uid}.</source>
        <translation>Zeile {n} steht auf dem Transponder {uid}.</translation>
    </message>
    <message>
        <source>Row {n} of the list has changed since its tag was written.</source>
        <translation>Zeile {n} der Liste wurde geändert, seit ihr Transponder geschrieben wurde.</translation>
    </message>
    <message>
        <source>Row {n} waits for its half-written tag {uid}.</source>
        <translation>Zeile {n} wartet auf ihren halb geschriebenen Transponder {uid}.</translation>
    </message>
    <message>
        <source>Row {n}:</source>
        <translation>Zeile {n}:</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Rows from</source>
        <translation>Zeilen aus</translation>
    </message>
    <message>
        <source>Rows that are missing</source>
        <translation>Fehlende Zeilen</translation>
    </message>
    <message>
        <source>Rows {a} and {b} give the same content. Rows that repeat another: {count}.</source>
        <translation>Die Zeilen {a} und {b} ergeben denselben Inhalt. Zeilen, die eine andere wiederholen: {count}.</translation>
    </message>
    <message>
        <source>Rows {n} got no tag, and are skipped.</source>
        <translation>Die Zeilen {n} haben keinen Transponder erhalten und werden übersprungen.</translation>
    </message>
    <message>
        <source>RTS line</source>
        <translation>RTS-Leitung</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>Run the page&apos;s main action</source>
        <translation>Hauptaktion der Seite ausführen</translation>
    </message>
    <message>
        <source>Run this again to finish, or apply the backup with --with-line to restore.</source>
        <translation>Wiederholen Sie den Aufruf zum Abschließen, oder spielen Sie die Sicherung mit --with-line zurück.</translation>
    </message>
    <message>
        <source>Run {n}</source>
        <translation>Messung {n}</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Messungen</translation>
    </message>
    <message>
        <source>Runs the ISO 14443-4 protocol itself</source>
        <translation>Führt das Protokoll ISO 14443-4 selbst aus</translation>
    </message>
    <message>
        <source>SAK {sak}, the UID goes on</source>
        <translation>SAK {sak}, die UID geht weiter</translation>
    </message>
    <message>
        <source>SAM inserted</source>
        <translation>SAM eingesetzt</translation>
    </message>
    <message>
        <source>SAM socket</source>
        <translation>SAM-Sockel</translation>
    </message>
    <message>
        <source>Same</source>
        <translation>Gleich</translation>
    </message>
    <message>
        <source>Same as the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Same number as row {n}</source>
        <translation>Gleiche Nummer wie Zeile {n}</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Als CSV speichern…</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Save capture</source>
        <translation>Mitschnitt speichern</translation>
    </message>
    <message>
        <source>Save capture…</source>
        <translation>Mitschnitt speichern…</translation>
    </message>
    <message>
        <source>Save configuration to EEPROM</source>
        <translation>Konfiguration im EEPROM speichern</translation>
    </message>
    <message>
        <source>Save dump</source>
        <translation>Dump speichern</translation>
    </message>
    <message>
        <source>Save in reader</source>
        <translation>Im Leser speichern</translation>
    </message>
    <message>
        <source>Save it as a .toml profile.</source>
        <translation>Speichern Sie es als .toml-Profil.</translation>
    </message>
    <message>
        <source>Save it as “CSV UTF-8”, or add the option that spells these words correctly:</source>
        <translation>Speichern Sie die Datei als „CSV UTF-8“, oder ergänzen Sie die Option, mit der diese Wörter richtig geschrieben sind:</translation>
    </message>
    <message>
        <source>Save keys</source>
        <translation>Schlüssel speichern</translation>
    </message>
    <message>
        <source>Save profile</source>
        <translation>Profil speichern</translation>
    </message>
    <message>
        <source>Save the corrected settings, which were proved with both cards.</source>
        <translation>Speichern Sie die korrigierten Einstellungen; sie wurden mit beiden Karten geprüft.</translation>
    </message>
    <message>
        <source>Save the list</source>
        <translation>Liste speichern</translation>
    </message>
    <message>
        <source>Save the log</source>
        <translation>Log speichern</translation>
    </message>
    <message>
        <source>Save the report</source>
        <translation>Protokoll speichern</translation>
    </message>
    <message>
        <source>Save the report…</source>
        <translation>Protokoll speichern…</translation>
    </message>
    <message>
        <source>Save the stored settings as a profile, or as FEIG XML if FILE ends in .xml.</source>
        <translation>Die gespeicherten Einstellungen als Profil sichern. Endet FILE auf .xml, dann als FEIG-XML.</translation>
    </message>
    <message>
        <source>Save the traffic and the results, for support.</source>
        <translation>Datenverkehr und Ergebnisse für den Support speichern.</translation>
    </message>
    <message>
        <source>Saved {count} setting to {file}.</source>
        <translation>{count} Einstellung in {file} gespeichert.</translation>
    </message>
    <message>
        <source>Saved {count} settings to {file}.</source>
        <translation>{count} Einstellungen in {file} gespeichert.</translation>
    </message>
    <message>
        <source>Saved {file}.</source>
        <translation>{file} gespeichert.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Speichern läuft</translation>
    </message>
    <message>
        <source>Say what a door sends for a badge, or why it sends nothing.</source>
        <translation>Zeigt, was eine Tür für einen Ausweis sendet oder warum sie nichts sendet.</translation>
    </message>
    <message>
        <source>Say what the tags are to hold.</source>
        <translation>Geben Sie an, was die Transponder enthalten sollen.</translation>
    </message>
    <message>
        <source>Say whether each tag is on this list.</source>
        <translation>Für jeden Transponder angeben, ob er auf dieser Liste steht.</translation>
    </message>
    <message>
        <source>Scan mode</source>
        <translation>Scan-Modus</translation>
    </message>
    <message>
        <source>Scan mode counts a block&apos;s bytes</source>
        <translation>Der Scan-Modus zählt die Bytes eines Blocks</translation>
    </message>
    <message>
        <source>Scan mode counts a block&apos;s bytes from its start.</source>
        <translation>Der Scan-Modus zählt die Bytes eines Blocks vom Anfang her.</translation>
    </message>
    <message>
        <source>Scan mode is off: this is not being sent.</source>
        <translation>Der Scan-Modus ist ausgeschaltet: Dies wird nicht gesendet.</translation>
    </message>
    <message>
        <source>Scan mode is on, but neither the UID nor data is chosen: nothing is sent.</source>
        <translation>Der Scan-Modus ist eingeschaltet, aber weder UID noch Daten sind gewählt: Es wird nichts gesendet.</translation>
    </message>
    <message>
        <source>Scan mode is on: a program that asks for tags is refused. Tagbench pauses it.</source>
        <translation>Der Scan-Modus ist eingeschaltet: Ein Programm, das Transponder abfragt, wird abgewiesen. Tagbench hält ihn bei Bedarf an.</translation>
    </message>
    <message>
        <source>Scan mode reads MIFARE Classic data from firmware 2.2 on.</source>
        <translation>Der Scan-Modus liest Daten von MIFARE Classic erst ab Firmware 2.2.</translation>
    </message>
    <message>
        <source>Scan mode sends 07 for a tab, as the manual prints it.</source>
        <translation>Der Scan-Modus sendet 07 für einen Tabulator, wie es im Handbuch steht.</translation>
    </message>
    <message>
        <source>Scan mode sends on</source>
        <translation>Scan-Modus sendet über</translation>
    </message>
    <message>
        <source>Scan mode sends the UID</source>
        <translation>Der Scan-Modus sendet die UID</translation>
    </message>
    <message>
        <source>Scan mode sends the UID in the reverse order of the inventory.</source>
        <translation>Der Scan-Modus sendet die UID in umgekehrter Reihenfolge zum Inventory.</translation>
    </message>
    <message>
        <source>Scan mode: format</source>
        <translation>Scan-Modus: Format</translation>
    </message>
    <message>
        <source>Scan mode: what is sent</source>
        <translation>Scan-Modus: Inhalt</translation>
    </message>
    <message>
        <source>Scan or type a barcode</source>
        <translation>Barcode scannen oder eingeben</translation>
    </message>
    <message>
        <source>Scan the first barcode.</source>
        <translation>Scannen Sie den ersten Barcode.</translation>
    </message>
    <message>
        <source>Scan the next barcode</source>
        <translation>Scannen Sie den nächsten Barcode</translation>
    </message>
    <message>
        <source>Scans of {date}</source>
        <translation>Scans vom {date}</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Search again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Search again.</source>
        <translation>Suchen Sie erneut.</translation>
    </message>
    <message>
        <source>Search commands</source>
        <translation>Befehl suchen</translation>
    </message>
    <message>
        <source>Search every address, for several readers on a port.</source>
        <translation>Alle Adressen absuchen, bei mehreren Lesern an einem Port.</translation>
    </message>
    <message>
        <source>Search order</source>
        <translation>Suchreihenfolge</translation>
    </message>
    <message>
        <source>Search settings</source>
        <translation>Einstellung suchen</translation>
    </message>
    <message>
        <source>Search the bus addresses, or connect with one of these.</source>
        <translation>Durchsuchen Sie die Busadressen, oder verbinden Sie mit einer davon.</translation>
    </message>
    <message>
        <source>Search the bus addresses, or give one reader&apos;s address. Readers with the same address must be connected one at a time.</source>
        <translation>Durchsuchen Sie die Busadressen, oder geben Sie die Adresse eines Lesers an. Leser mit derselben Adresse müssen einzeln angeschlossen werden.</translation>
    </message>
    <message>
        <source>Search the ports that you choose.</source>
        <translation>Durchsucht die Ports, die Sie wählen.</translation>
    </message>
    <message>
        <source>Search this port</source>
        <translation>Diesen Port absuchen</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>Second block</source>
        <translation>Zweiter Block</translation>
    </message>
    <message>
        <source>Second card</source>
        <translation>Zweite Karte</translation>
    </message>
    <message>
        <source>Second card (optional)</source>
        <translation>Zweite Karte (optional)</translation>
    </message>
    <message>
        <source>Second phase, in 100 ms</source>
        <translation>Zweite Phase, in 100 ms</translation>
    </message>
    <message>
        <source>Second tag type</source>
        <translation>Zweiter Transpondertyp</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>Sector</source>
        <translation>Sektor</translation>
    </message>
    <message>
        <source>Sector 0 cannot be read, so this reader&apos;s byte order cannot be checked.</source>
        <translation>Sektor 0 ist nicht lesbar, daher lässt sich die Bytereihenfolge dieses Lesers nicht prüfen.</translation>
    </message>
    <message>
        <source>Sector {n}</source>
        <translation>Sektor {n}</translation>
    </message>
    <message>
        <source>sector {n}</source>
        <translation>Sektor {n}</translation>
    </message>
    <message>
        <source>Sector {n} could not be read in full.</source>
        <translation>Sektor {n} konnte nicht vollständig gelesen werden.</translation>
    </message>
    <message>
        <source>Sector {n} could not be read in full: a key is missing.</source>
        <translation>Sektor {n} war nicht vollständig lesbar: Ein Schlüssel fehlt.</translation>
    </message>
    <message>
        <source>Sector {n} gets the factory keys. The backup holds no keys, so it cannot undo that.</source>
        <translation>Sektor {n} erhält die Werksschlüssel. Die Sicherung enthält keine Schlüssel und kann das nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Sectors</source>
        <translation>Sektoren</translation>
    </message>
    <message>
        <source>Sectors whose key is missing: {n}</source>
        <translation>Sektoren, deren Schlüssel fehlt: {n}</translation>
    </message>
    <message>
        <source>Sectors with other keys: {n}</source>
        <translation>Sektoren mit anderen Schlüsseln: {n}</translation>
    </message>
    <message>
        <source>Sectors with the factory key: {n}</source>
        <translation>Sektoren mit Werksschlüssel: {n}</translation>
    </message>
    <message>
        <source>Sectors {n} could not be read in full.</source>
        <translation>Die Sektoren {n} konnten nicht vollständig gelesen werden.</translation>
    </message>
    <message>
        <source>Sectors {n} could not be read in full: keys are missing.</source>
        <translation>Die Sektoren {n} waren nicht vollständig lesbar: Es fehlen Schlüssel.</translation>
    </message>
    <message>
        <source>Sectors {n} get the factory keys. The backup holds no keys, so it cannot undo that.</source>
        <translation>Die Sektoren {n} erhalten die Werksschlüssel. Die Sicherung enthält keine Schlüssel und kann das nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>Secured</source>
        <translation>Gesichert</translation>
    </message>
    <message>
        <source>Secured (in stock)</source>
        <translation>Gesichert (im Bestand)</translation>
    </message>
    <message>
        <source>Security module</source>
        <translation>Sicherheitsmodul</translation>
    </message>
    <message>
        <source>Seen at {time}.</source>
        <translation>Um {time} erkannt.</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>Selektieren</translation>
    </message>
    <message>
        <source>Select a file or application</source>
        <translation>Datei oder Anwendung auswählen</translation>
    </message>
    <message>
        <source>Select a sector</source>
        <translation>Sektor auswählen</translation>
    </message>
    <message>
        <source>Select a Type 2 sector</source>
        <translation>Typ-2-Sektor wählen</translation>
    </message>
    <message>
        <source>Select an ISO 14443 A card</source>
        <translation>ISO-14443-A-Karte selektieren</translation>
    </message>
    <message>
        <source>Select an ISO 15693 tag</source>
        <translation>ISO-15693-Transponder selektieren</translation>
    </message>
    <message>
        <source>Select application {aid}</source>
        <translation>Anwendung {aid} auswählen</translation>
    </message>
    <message>
        <source>Select application {name}</source>
        <translation>Anwendung {name} auswählen</translation>
    </message>
    <message>
        <source>Select file {id}</source>
        <translation>Datei {id} auswählen</translation>
    </message>
    <message>
        <source>Select Protocol does not reset the card, so an active card ignores one Get UID.</source>
        <translation>Select Protocol setzt die Karte nicht zurück; eine aktive Karte lässt daher ein Get UID unbeantwortet.</translation>
    </message>
    <message>
        <source>Select sector {sector}</source>
        <translation>Sektor {sector} wählen</translation>
    </message>
    <message>
        <source>Select the card level</source>
        <translation>Kartenebene auswählen</translation>
    </message>
    <message>
        <source>Select the card, and for a MIFARE Classic authenticate its sector first.</source>
        <translation>Selektieren Sie die Karte; bei MIFARE Classic authentifizieren Sie zuerst den Sektor.</translation>
    </message>
    <message>
        <source>Select the protocol</source>
        <translation>Protokoll wählen</translation>
    </message>
    <message>
        <source>Select the protocol {protocol}</source>
        <translation>Protokoll {protocol} wählen</translation>
    </message>
    <message>
        <source>Select the tag again, then try the other key type or another key.</source>
        <translation>Selektieren Sie den Transponder neu und versuchen Sie den anderen Schlüsseltyp oder einen anderen Schlüssel.</translation>
    </message>
    <message>
        <source>Select {uid}</source>
        <translation>{uid} selektieren</translation>
    </message>
    <message>
        <source>Select, next part of the UID: {uid}</source>
        <translation>Auswählen, nächster Teil der UID: {uid}</translation>
    </message>
    <message>
        <source>Selecting a protocol resets the card</source>
        <translation>Die Protokollwahl setzt die Karte zurück</translation>
    </message>
    <message>
        <source>Selects a card by its UID only after a request.</source>
        <translation>Wählt eine Karte erst nach einem Request über ihre UID aus.</translation>
    </message>
    <message>
        <source>Selects a card by its UID without a request</source>
        <translation>Wählt eine Karte ohne Request über ihre UID aus</translation>
    </message>
    <message>
        <source>Selects the tag again by itself after a refusal.</source>
        <translation>Wählt den Transponder nach einer Ablehnung selbst wieder aus.</translation>
    </message>
    <message>
        <source>semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Send</source>
        <translation>Senden</translation>
    </message>
    <message>
        <source>Send a raw frame</source>
        <translation>Rohen Rahmen senden</translation>
    </message>
    <message>
        <source>Send a raw frame, and wait longer</source>
        <translation>Rohen Rahmen senden und länger warten</translation>
    </message>
    <message>
        <source>Send an APDU</source>
        <translation>APDU senden</translation>
    </message>
    <message>
        <source>Send an APDU (off: deselect)</source>
        <translation>APDU senden (aus: deselektieren)</translation>
    </message>
    <message>
        <source>Send an APDU, type A</source>
        <translation>APDU senden, Typ A</translation>
    </message>
    <message>
        <source>Send an APDU, type B</source>
        <translation>APDU senden, Typ B</translation>
    </message>
    <message>
        <source>Send an ISO 14443-4 block</source>
        <translation>ISO-14443-4-Block senden</translation>
    </message>
    <message>
        <source>Send any command from the manual</source>
        <translation>Einen beliebigen Befehl aus dem Handbuch senden</translation>
    </message>
    <message>
        <source>Send bytes as</source>
        <translation>Bytes senden als</translation>
    </message>
    <message>
        <source>Send data from the tag</source>
        <translation>Transponderdaten senden</translation>
    </message>
    <message>
        <source>Send it again</source>
        <translation>Erneut senden</translation>
    </message>
    <message>
        <source>Send it as one of the reader&apos;s commands, or as raw bytes.</source>
        <translation>Senden Sie sie als Befehl des Lesers oder als rohe Bytes.</translation>
    </message>
    <message>
        <source>Send no byte: follow what a controller and its readers say.</source>
        <translation>Kein Byte senden: mithören, was eine Steuerung und ihre Leser sagen.</translation>
    </message>
    <message>
        <source>Send the bus address first</source>
        <translation>Busadresse voranstellen</translation>
    </message>
    <message>
        <source>Send the frame {frame}</source>
        <translation>Rahmen {frame} senden</translation>
    </message>
    <message>
        <source>Send the key, not a key slot</source>
        <translation>Schlüssel statt Schlüsselplatz senden</translation>
    </message>
    <message>
        <source>Send the UID</source>
        <translation>UID senden</translation>
    </message>
    <message>
        <source>Send this command?</source>
        <translation>Diesen Befehl senden?</translation>
    </message>
    <message>
        <source>Send when</source>
        <translation>Senden, wenn</translation>
    </message>
    <message>
        <source>Sending</source>
        <translation>Sendet</translation>
    </message>
    <message>
        <source>Sending a password needs a reader with a transparent command, such as a FEIG CPR.</source>
        <translation>Um ein Passwort zu senden, braucht es einen Leser mit Transparent-Befehl, z. B. einen FEIG CPR.</translation>
    </message>
    <message>
        <source>Sending is switched off: the reader waits for a program.</source>
        <translation>Das Senden ist ausgeschaltet: Der Leser wartet auf ein Programm.</translation>
    </message>
    <message>
        <source>Sends a card only when the host asks for it</source>
        <translation>Sendet eine Karte nur auf Anfrage des Hosts</translation>
    </message>
    <message>
        <source>Sends a part of the tag&apos;s memory.</source>
        <translation>Sendet einen Teil des Transponderspeichers.</translation>
    </message>
    <message>
        <source>Sends a Topaz UID with its header</source>
        <translation>Sendet eine Topaz-UID mit ihrem Header</translation>
    </message>
    <message>
        <source>Sends a Topaz UID with the two header bytes in front.</source>
        <translation>Sendet eine Topaz-UID mit den zwei Header-Bytes davor.</translation>
    </message>
    <message>
        <source>Sends data from the card</source>
        <translation>Sendet Daten von der Karte</translation>
    </message>
    <message>
        <source>Sends data from the card, then Enter</source>
        <translation>Sendet Daten von der Karte, dann Enter</translation>
    </message>
    <message>
        <source>Sends each card on its own</source>
        <translation>Sendet jede Karte selbstständig</translation>
    </message>
    <message>
        <source>Sends each card on its own, but is paused</source>
        <translation>Sendet jede Karte selbstständig, ist aber angehalten</translation>
    </message>
    <message>
        <source>Sends each type of card in a format of its own</source>
        <translation>Sendet jeden Kartentyp in einem eigenen Format</translation>
    </message>
    <message>
        <source>Sends ISO 15693 and SRI UIDs with the most significant byte first.</source>
        <translation>Sendet ISO-15693- und SRI-UIDs mit dem höchstwertigen Byte zuerst.</translation>
    </message>
    <message>
        <source>Sends on its own, as you have stated</source>
        <translation>Sendet nach Ihrer Angabe selbstständig</translation>
    </message>
    <message>
        <source>Sends the card number as Wiegand</source>
        <translation>Sendet die Kartennummer als Wiegand</translation>
    </message>
    <message>
        <source>Sends the card number as Wiegand {bits}</source>
        <translation>Sendet die Kartennummer als Wiegand {bits}</translation>
    </message>
    <message>
        <source>Sends the card number like a magnetic stripe reader</source>
        <translation>Sendet die Kartennummer wie ein Magnetstreifenleser</translation>
    </message>
    <message>
        <source>Sends the card number on the data/clock wires</source>
        <translation>Sendet die Kartennummer über die Daten/Takt-Leitungen</translation>
    </message>
    <message>
        <source>Sends the UID and data from the card</source>
        <translation>Sendet die UID und Daten von der Karte</translation>
    </message>
    <message>
        <source>Sends the UID and data from the card, then Enter</source>
        <translation>Sendet die UID und Daten von der Karte, dann Enter</translation>
    </message>
    <message>
        <source>Sends the UID as Wiegand</source>
        <translation>Sendet die UID als Wiegand</translation>
    </message>
    <message>
        <source>Sends the UID in binary</source>
        <translation>Sendet die UID binär</translation>
    </message>
    <message>
        <source>Sends the UID in binary, then Enter</source>
        <translation>Sendet die UID binär, dann Enter</translation>
    </message>
    <message>
        <source>Sends the UID in decimal</source>
        <translation>Sendet die UID dezimal</translation>
    </message>
    <message>
        <source>Sends the UID in decimal, then Enter</source>
        <translation>Sendet die UID dezimal, dann Enter</translation>
    </message>
    <message>
        <source>Sends the UID in hex</source>
        <translation>Sendet die UID hexadezimal</translation>
    </message>
    <message>
        <source>Sends the UID in hex, then Enter</source>
        <translation>Sendet die UID hexadezimal, dann Enter</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Empfindlichkeit</translation>
    </message>
    <message>
        <source>Sensor (input 0)</source>
        <translation>Sensor (Eingang 0)</translation>
    </message>
    <message>
        <source>Sent as expected: {output}</source>
        <translation>Wie erwartet gesendet: {output}</translation>
    </message>
    <message>
        <source>Sent by the reader at {time}.</source>
        <translation>Vom Leser um {time} gesendet.</translation>
    </message>
    <message>
        <source>Sent first, for each tag.</source>
        <translation>Wird bei jedem Transponder zuerst gesendet.</translation>
    </message>
    <message>
        <source>Sent only when several blocks are read.</source>
        <translation>Wird nur gesendet, wenn mehrere Blöcke gelesen werden.</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Sequence</source>
        <translation>Ablauf</translation>
    </message>
    <message>
        <source>Serial line</source>
        <translation>Seriell</translation>
    </message>
    <message>
        <source>serial line</source>
        <translation>seriell</translation>
    </message>
    <message>
        <source>Serial line, in binary</source>
        <translation>Seriell, binär</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>serial number {number}</source>
        <translation>Seriennummer {number}</translation>
    </message>
    <message>
        <source>Serve a simulated reader, or replay a capture file, until it is stopped.

The first line printed is its port.</source>
        <translation>Einen Leser simulieren oder einen Mitschnitt abspielen.

Das läuft bis zum Beenden. Die erste ausgegebene Zeile ist sein Port.</translation>
    </message>
    <message>
        <source>Serve on TCP, with --tcp 0.</source>
        <translation>Nutzen Sie TCP, mit --tcp 0.</translation>
    </message>
    <message>
        <source>Set a setting</source>
        <translation>Einstellung setzen</translation>
    </message>
    <message>
        <source>Set default configuration</source>
        <translation>Standardkonfiguration setzen</translation>
    </message>
    <message>
        <source>Set everything to its defaults</source>
        <translation>Alles auf Standard setzen</translation>
    </message>
    <message>
        <source>Set it under Configuration.</source>
        <translation>Stellen Sie es unter Konfiguration ein.</translation>
    </message>
    <message>
        <source>Set LEDs and buzzer</source>
        <translation>LEDs und Summer setzen</translation>
    </message>
    <message>
        <source>Set one reader up, test it, and copy its settings to the others.</source>
        <translation>Richten Sie einen Leser ein, testen Sie ihn und übertragen Sie seine Einstellungen auf die anderen.</translation>
    </message>
    <message>
        <source>Set or change the password…</source>
        <translation>Passwort setzen oder ändern…</translation>
    </message>
    <message>
        <source>Set outputs</source>
        <translation>Ausgänge setzen</translation>
    </message>
    <message>
        <source>Set RTS control in the device server itself.</source>
        <translation>Stellen Sie die RTS-Steuerung im Geräteserver selbst ein.</translation>
    </message>
    <message>
        <source>Set the air protocol</source>
        <translation>Funkprotokoll setzen</translation>
    </message>
    <message>
        <source>Set the baud rate</source>
        <translation>Baudrate setzen</translation>
    </message>
    <message>
        <source>Set the beep on arrival</source>
        <translation>Signalton beim Auflegen setzen</translation>
    </message>
    <message>
        <source>Set the bit rate (PPS)</source>
        <translation>Bitrate setzen (PPS)</translation>
    </message>
    <message>
        <source>Set the block size by hand</source>
        <translation>Blockgröße von Hand setzen</translation>
    </message>
    <message>
        <source>Set the card ID</source>
        <translation>Karten-ID setzen</translation>
    </message>
    <message>
        <source>Set the chip&apos;s retries</source>
        <translation>Wiederholungen des Chips setzen</translation>
    </message>
    <message>
        <source>Set the chip&apos;s time limit</source>
        <translation>Zeitlimit des Chips setzen</translation>
    </message>
    <message>
        <source>Set the item&apos;s AFI.</source>
        <translation>Die AFI des Mediums setzen.</translation>
    </message>
    <message>
        <source>Set the LEDs</source>
        <translation>LEDs setzen</translation>
    </message>
    <message>
        <source>Set the line to {rate} {line_format}</source>
        <translation>Schnittstelle auf {rate} {line_format} setzen</translation>
    </message>
    <message>
        <source>Set the operating mode</source>
        <translation>Betriebsart setzen</translation>
    </message>
    <message>
        <source>Set the operating mode: {mode}</source>
        <translation>Betriebsart setzen: {mode}</translation>
    </message>
    <message>
        <source>Set the operating parameter</source>
        <translation>Betriebsparameter setzen</translation>
    </message>
    <message>
        <source>Set the password</source>
        <translation>Passwort setzen</translation>
    </message>
    <message>
        <source>Set the RF parameters</source>
        <translation>HF-Parameter setzen</translation>
    </message>
    <message>
        <source>Set the setting {item} of {section}</source>
        <translation>Einstellung {item} von {section} setzen</translation>
    </message>
    <message>
        <source>Set the setting: {setting}</source>
        <translation>Einstellung setzen: {setting}</translation>
    </message>
    <message>
        <source>Set the threshold by hand</source>
        <translation>Schwelle von Hand setzen</translation>
    </message>
    <message>
        <source>Set the USB mode</source>
        <translation>USB-Modus setzen</translation>
    </message>
    <message>
        <source>Set the USB mode: {mode}</source>
        <translation>USB-Modus setzen: {mode}</translation>
    </message>
    <message>
        <source>Set this group to its defaults</source>
        <translation>Diese Gruppe auf Standard setzen</translation>
    </message>
    <message>
        <source>Set to default</source>
        <translation>Auf Standard setzen</translation>
    </message>
    <message>
        <source>Set up and check FEIG, GiS, GIGA-TMS and PC/SC readers, and the tags on them.</source>
        <translation>Leser von FEIG, GiS und GIGA-TMS sowie PC/SC-Leser einrichten und prüfen, samt ihren Transpondern.</translation>
    </message>
    <message>
        <source>Set up by hand</source>
        <translation>Von Hand eingerichtet</translation>
    </message>
    <message>
        <source>Set up, but something needs attention</source>
        <translation>Eingerichtet, aber es gibt offene Punkte</translation>
    </message>
    <message>
        <source>Set, change or remove a tag&apos;s password, or make the tag read-only.</source>
        <translation>Das Passwort eines Transponders setzen, ändern oder entfernen, oder ihn schreibschützen.</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>Setting the password</source>
        <translation>Das Passwort wird gesetzt</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Settings changed</source>
        <translation>Geänderte Einstellungen</translation>
    </message>
    <message>
        <source>Settings changed: {n}×. The last, at {time}: {text}</source>
        <translation>Einstellungen geändert: {n}×. Zuletzt um {time}: {text}</translation>
    </message>
    <message>
        <source>Settings go below the line [settings].</source>
        <translation>Einstellungen stehen unter der Zeile [settings].</translation>
    </message>
    <message>
        <source>Settings history</source>
        <translation>Verlauf der Einstellungen</translation>
    </message>
    <message>
        <source>Settings read back</source>
        <translation>Einstellungen zurückgelesen</translation>
    </message>
    <message>
        <source>Settings: {names}</source>
        <translation>Einstellungen: {names}</translation>
    </message>
    <message>
        <source>several blocks at once</source>
        <translation>mehrere Blöcke zugleich</translation>
    </message>
    <message>
        <source>Several conversions give these numbers. Another card may tell them apart.</source>
        <translation>Mehrere Umrechnungen ergeben diese Nummern. Eine weitere Karte kann sie unterscheiden.</translation>
    </message>
    <message>
        <source>Several conversions give this number. A second card tells them apart.</source>
        <translation>Mehrere Umrechnungen ergeben diese Nummer. Eine zweite Karte unterscheidet sie.</translation>
    </message>
    <message>
        <source>Several PC/SC readers fit: {names}.</source>
        <translation>Mehrere PC/SC-Leser passen: {names}.</translation>
    </message>
    <message>
        <source>Several readers answer at once. Their addresses: {addresses}.</source>
        <translation>Mehrere Leser antworten zugleich. Ihre Adressen: {addresses}.</translation>
    </message>
    <message>
        <source>Several readers answer on {port}.</source>
        <translation>An {port} antworten mehrere Leser.</translation>
    </message>
    <message>
        <source>Several readers share a port (RS-485): search every address</source>
        <translation>Mehrere Leser an einem Port (RS-485): alle Adressen absuchen</translation>
    </message>
    <message>
        <source>Several readers share this line, and no card said which had sent it.</source>
        <translation>Mehrere Leser teilen sich diese Leitung, und bei keiner Karte war zu erkennen, welcher sie gesendet hat.</translation>
    </message>
    <message>
        <source>several tags answered at once</source>
        <translation>mehrere Transponder haben zugleich geantwortet</translation>
    </message>
    <message>
        <source>Several tags are on the reader.</source>
        <translation>Auf dem Leser liegen mehrere Transponder.</translation>
    </message>
    <message>
        <source>Several tags are on the reader: {uids}.</source>
        <translation>Auf dem Leser liegen mehrere Transponder: {uids}.</translation>
    </message>
    <message>
        <source>Several tags at once</source>
        <translation>Mehrere Transponder zugleich</translation>
    </message>
    <message>
        <source>Several tags at once need 16 time slots, but only one is set.</source>
        <translation>Mehrere Transponder zugleich brauchen 16 Zeitschlitze, eingestellt ist nur einer.</translation>
    </message>
    <message>
        <source>Several tags at once need 16.</source>
        <translation>Mehrere Transponder zugleich brauchen 16.</translation>
    </message>
    <message>
        <source>Shelf</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>short flash</source>
        <translation>kurz ein</translation>
    </message>
    <message>
        <source>short frame</source>
        <translation>Kurzrahmen</translation>
    </message>
    <message>
        <source>short gap</source>
        <translation>kurz aus</translation>
    </message>
    <message>
        <source>Shorter is faster. Keep 5 ms on RS-485.</source>
        <translation>Kürzer ist schneller. Bei RS-485 auf 5 ms lassen.</translation>
    </message>
    <message>
        <source>Show its settings</source>
        <translation>Einstellungen anzeigen</translation>
    </message>
    <message>
        <source>Show keys</source>
        <translation>Schlüssel zeigen</translation>
    </message>
    <message>
        <source>Show or hide the traffic on the line (Ctrl+L)</source>
        <translation>Datenverkehr ein- oder ausblenden (Strg+L)</translation>
    </message>
    <message>
        <source>Show or switch an ICODE&apos;s anti-theft bit.</source>
        <translation>Das Diebstahlsicherungs-Bit eines ICODE anzeigen oder schalten.</translation>
    </message>
    <message>
        <source>Show the backups</source>
        <translation>Sicherungen anzeigen</translation>
    </message>
    <message>
        <source>Show the bytes</source>
        <translation>Bytes zeigen</translation>
    </message>
    <message>
        <source>Show the key</source>
        <translation>Schlüssel zeigen</translation>
    </message>
    <message>
        <source>Show the password</source>
        <translation>Passwort zeigen</translation>
    </message>
    <message>
        <source>Show the stored settings.</source>
        <translation>Die gespeicherten Einstellungen anzeigen.</translation>
    </message>
    <message>
        <source>Show the version and exit.</source>
        <translation>Die Version anzeigen und beenden.</translation>
    </message>
    <message>
        <source>Show this message and exit.</source>
        <translation>Diese Hilfe anzeigen und beenden.</translation>
    </message>
    <message>
        <source>Show what the reader is and what it can do.</source>
        <translation>Anzeigen, was der Leser ist und was er kann.</translation>
    </message>
    <message>
        <source>Show, save, compare and change the reader&apos;s settings.</source>
        <translation>Einstellungen anzeigen, sichern, vergleichen und ändern.</translation>
    </message>
    <message>
        <source>Shows the ATR 3B 00 while there is no card.</source>
        <translation>Zeigt ohne Karte den ATR 3B 00.</translation>
    </message>
    <message>
        <source>Signal at power-up</source>
        <translation>Signal beim Einschalten</translation>
    </message>
    <message>
        <source>Signal when offline</source>
        <translation>Signal, wenn offline</translation>
    </message>
    <message>
        <source>Signal with LED and buzzer</source>
        <translation>Mit LED und Summer melden</translation>
    </message>
    <message>
        <source>Silence {uid}</source>
        <translation>{uid} stummschalten</translation>
    </message>
    <message>
        <source>Simulate this quirk.</source>
        <translation>Diese Eigenheit simulieren.</translation>
    </message>
    <message>
        <source>simulated</source>
        <translation>simuliert</translation>
    </message>
    <message>
        <source>Simulated reader</source>
        <translation>Simulierter Leser</translation>
    </message>
    <message>
        <source>Simulated readers of every family.</source>
        <translation>Simulierte Leser jeder Familie.</translation>
    </message>
    <message>
        <source>Simulated {model}. Stop it with Ctrl+C.</source>
        <translation>{model} wird simuliert. Beenden mit Strg+C.</translation>
    </message>
    <message>
        <source>simulated {n}</source>
        <translation>simuliert {n}</translation>
    </message>
    <message>
        <source>Since {time}: {text}</source>
        <translation>Seit {time}: {text}</translation>
    </message>
    <message>
        <source>Single answers missed, as while a card is being read: {n}.</source>
        <translation>Einzelne ausgebliebene Antworten, etwa während eine Karte gelesen wird: {n}.</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Skip</source>
        <translation>Überspringen</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>skipped</source>
        <translation>übersprungen</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>Zeitschlitz</translation>
    </message>
    <message>
        <source>Smart Poster</source>
        <translation>Smart Poster</translation>
    </message>
    <message>
        <source>Software version</source>
        <translation>Softwareversion</translation>
    </message>
    <message>
        <source>Some chips count wrong attempts, and lock themselves.</source>
        <translation>Manche Chips zählen Fehlversuche und sperren sich.</translation>
    </message>
    <message>
        <source>Some keys are all zeros. This format stores unread keys the same way.</source>
        <translation>Einige Schlüssel bestehen nur aus Nullen. So sieht in diesem Format auch ein nicht gelesener Schlüssel aus.</translation>
    </message>
    <message>
        <source>Some rows were skipped, or could not be verified in full.</source>
        <translation>Einige Zeilen wurden übersprungen oder ließen sich nicht vollständig prüfen.</translation>
    </message>
    <message>
        <source>Sound the buzzer</source>
        <translation>Summer ertönen lassen</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>space</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Space used</source>
        <translation>Belegter Platz</translation>
    </message>
    <message>
        <source>ST SRI</source>
        <translation>ST SRI</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Norm</translation>
    </message>
    <message>
        <source>standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>standard frame</source>
        <translation>Standardrahmen</translation>
    </message>
    <message>
        <source>standard frames</source>
        <translation>Standardtelegramme</translation>
    </message>
    <message>
        <source>Standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>Standards</source>
        <translation>Normen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Start a transparent session</source>
        <translation>Transparente Sitzung beginnen</translation>
    </message>
    <message>
        <source>Start anew</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Start another run to compare. The handover report can include the plots.</source>
        <translation>Starten Sie zum Vergleich eine weitere Messung. Das Übergabeprotokoll kann die Diagramme enthalten.</translation>
    </message>
    <message>
        <source>start in programmer mode</source>
        <translation>im Programmiermodus starten</translation>
    </message>
    <message>
        <source>start in reader mode</source>
        <translation>im Lesermodus starten</translation>
    </message>
    <message>
        <source>Start ISO 14443-4</source>
        <translation>ISO 14443-4 starten</translation>
    </message>
    <message>
        <source>Start ISO 14443-4 (RATS)</source>
        <translation>ISO 14443-4 starten (RATS)</translation>
    </message>
    <message>
        <source>Start of text</source>
        <translation>Textanfang</translation>
    </message>
    <message>
        <source>Start the flash loader</source>
        <translation>Flash-Loader starten</translation>
    </message>
    <message>
        <source>start with simulated readers</source>
        <translation>mit simulierten Lesern starten</translation>
    </message>
    <message>
        <source>start, stop or zero clocks</source>
        <translation>Start, Stopp oder Nulltakte</translation>
    </message>
    <message>
        <source>Starts a session with the RF field off.</source>
        <translation>Beginnt eine Sitzung mit ausgeschaltetem HF-Feld.</translation>
    </message>
    <message>
        <source>State</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>State unknown</source>
        <translation>Zustand unbekannt</translation>
    </message>
    <message>
        <source>State unknown: {outputs}</source>
        <translation>Zustand unbekannt: {outputs}</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Status LED is green</source>
        <translation>Status-LED ist grün</translation>
    </message>
    <message>
        <source>Status LED is red</source>
        <translation>Status-LED ist rot</translation>
    </message>
    <message>
        <source>Stay quiet</source>
        <translation>Stummschalten (Stay Quiet)</translation>
    </message>
    <message>
        <source>Step 6 is 0.7 Hz. The other steps are not confirmed.</source>
        <translation>Stufe 6 ist 0,7 Hz. Die anderen Stufen sind nicht bestätigt.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stop after that long.</source>
        <translation>Nach dieser Zeit aufhören.</translation>
    </message>
    <message>
        <source>Stop after that many tags.</source>
        <translation>Nach so vielen Transpondern aufhören.</translation>
    </message>
    <message>
        <source>Stop after type A or type B</source>
        <translation>Nach Typ A oder Typ B aufhören</translation>
    </message>
    <message>
        <source>Stop and keep</source>
        <translation>Stoppen und behalten</translation>
    </message>
    <message>
        <source>Stop reading</source>
        <translation>Lesen abbrechen</translation>
    </message>
    <message>
        <source>Stop watching</source>
        <translation>Beobachtung beenden</translation>
    </message>
    <message>
        <source>Stop when a card lacks power</source>
        <translation>Abbruch bei Energiemangel</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Angehalten</translation>
    </message>
    <message>
        <source>Stopped. Nothing more is written.</source>
        <translation>Beendet. Es wird nichts mehr geschrieben.</translation>
    </message>
    <message>
        <source>Stopped. The same call goes on from here.</source>
        <translation>Angehalten. Derselbe Aufruf macht hier weiter.</translation>
    </message>
    <message>
        <source>Stopped. To go on, repeat the call without --again and --restart.</source>
        <translation>Angehalten. Zum Fortsetzen wiederholen Sie den Aufruf ohne --again und --restart.</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Ablegen</translation>
    </message>
    <message>
        <source>store</source>
        <translation>speichern</translation>
    </message>
    <message>
        <source>Store a data object</source>
        <translation>Datenobjekt speichern</translation>
    </message>
    <message>
        <source>Store a key</source>
        <translation>Schlüssel speichern</translation>
    </message>
    <message>
        <source>Store a key in the reader</source>
        <translation>Schlüssel im Leser ablegen</translation>
    </message>
    <message>
        <source>Store a key: {slot}</source>
        <translation>Schlüssel speichern: {slot}</translation>
    </message>
    <message>
        <source>Store a key…</source>
        <translation>Schlüssel speichern…</translation>
    </message>
    <message>
        <source>Store a MIFARE key in the reader</source>
        <translation>MIFARE-Schlüssel im Leser ablegen</translation>
    </message>
    <message>
        <source>Store the key for reader mode</source>
        <translation>Schlüssel für den Lesermodus ablegen</translation>
    </message>
    <message>
        <source>Store the sector&apos;s key with “Reader keys…”.</source>
        <translation>Speichern Sie den Schlüssel des Sektors mit „Leserschlüssel…“.</translation>
    </message>
    <message>
        <source>Store {key_type} in slot {slot}</source>
        <translation>{key_type} auf Platz {slot} ablegen</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>gespeichert</translation>
    </message>
    <message>
        <source>Storing the key</source>
        <translation>Schlüssel wird abgelegt</translation>
    </message>
    <message>
        <source>Strings that the log cuts short: {count} ({lines}). With strace, add -s 1024.</source>
        <translation>Zeichenketten, die das Log abschneidet: {count} ({lines}). Ergänzen Sie bei strace -s 1024.</translation>
    </message>
    <message>
        <source>Subcarrier</source>
        <translation>Hilfsträger</translation>
    </message>
    <message>
        <source>success</source>
        <translation>erfolgreich</translation>
    </message>
    <message>
        <source>such as 145,15450</source>
        <translation>z. B. 145,15450</translation>
    </message>
    <message>
        <source>Such as COM3, /dev/ttyUSB0, host:port or rfc2217://host:port.</source>
        <translation>Zum Beispiel COM3, /dev/ttyUSB0, host:port oder rfc2217://host:port.</translation>
    </message>
    <message>
        <source>Such as COM3, /dev/ttyUSB0, host:port, telnet://host:port, rfc2217://host:port, usb://0AB1:0002 or pcsc:NAME. Append ?rts=send for an RS-485 adapter that is switched by RTS.</source>
        <translation>Zum Beispiel COM3, /dev/ttyUSB0, host:port, telnet://host:port, rfc2217://host:port, usb://0AB1:0002 oder pcsc:NAME. Hängen Sie ?rts=send an, wenn der RS-485-Adapter über RTS umgeschaltet wird.</translation>
    </message>
    <message>
        <source>such as Front door</source>
        <translation>z. B. Haupteingang</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Lieferant</translation>
    </message>
    <message>
        <source>Swaps the bytes of the ATQA.</source>
        <translation>Vertauscht die Bytes der ATQA.</translation>
    </message>
    <message>
        <source>Switch an LED, the buzzer or the relay. The relay may open a door.</source>
        <translation>Eine LED, den Summer oder das Relais schalten. Das Relais kann eine Tür öffnen.</translation>
    </message>
    <message>
        <source>Switch auto polling</source>
        <translation>Auto-Polling schalten</translation>
    </message>
    <message>
        <source>Switch auto polling off</source>
        <translation>Auto-Polling ausschalten</translation>
    </message>
    <message>
        <source>Switch auto polling on</source>
        <translation>Auto-Polling einschalten</translation>
    </message>
    <message>
        <source>Switch CCID on with the maker&apos;s tool, or on the reader&apos;s web page.</source>
        <translation>Schalten Sie CCID mit dem Werkzeug des Herstellers oder auf der Webseite des Lesers ein.</translation>
    </message>
    <message>
        <source>Switch each wired input on and off.</source>
        <translation>Schalten Sie jeden verdrahteten Eingang ein und aus.</translation>
    </message>
    <message>
        <source>Switch EAS off</source>
        <translation>EAS ausschalten</translation>
    </message>
    <message>
        <source>Switch EAS on</source>
        <translation>EAS einschalten</translation>
    </message>
    <message>
        <source>Switch it</source>
        <translation>Schalten</translation>
    </message>
    <message>
        <source>Switch it off after this time.</source>
        <translation>Nach dieser Zeit ausschalten.</translation>
    </message>
    <message>
        <source>Switch it off and on, then check its settings: some may be at default.</source>
        <translation>Schalten Sie ihn aus und ein und prüfen Sie die Einstellungen: Einige können auf Standard stehen.</translation>
    </message>
    <message>
        <source>Switch it off to reach the MIFARE Classic that a smart card emulates.</source>
        <translation>Schalten Sie es aus, um die MIFARE Classic zu erreichen, die eine Chipkarte nachbildet.</translation>
    </message>
    <message>
        <source>Switch its power off and on.</source>
        <translation>Schalten Sie ihn aus und ein.</translation>
    </message>
    <message>
        <source>Switch LEDs and other outputs</source>
        <translation>LEDs und andere Ausgänge schalten</translation>
    </message>
    <message>
        <source>Switch RFC 2217 on in the device server, or connect with socket://.</source>
        <translation>Schalten Sie RFC 2217 im Geräteserver ein, oder verbinden Sie mit socket://.</translation>
    </message>
    <message>
        <source>Switch scan mode off in its configuration, save that, and restart the reader.</source>
        <translation>Schalten Sie den Scan-Modus in der Konfiguration aus, speichern Sie das und starten Sie den Leser neu.</translation>
    </message>
    <message>
        <source>Switch scan mode off in its configuration.</source>
        <translation>Schalten Sie den Scan-Modus in seiner Konfiguration aus.</translation>
    </message>
    <message>
        <source>Switch the item&apos;s anti-theft bit.</source>
        <translation>Das Diebstahlschutz-Bit des Mediums schalten.</translation>
    </message>
    <message>
        <source>Switch the RF field</source>
        <translation>HF-Feld schalten</translation>
    </message>
    <message>
        <source>Switch the RF field: {antenna}</source>
        <translation>HF-Feld schalten: {antenna}</translation>
    </message>
    <message>
        <source>Switch the RF field: {on}</source>
        <translation>HF-Feld schalten: {on}</translation>
    </message>
    <message>
        <source>Switch to ISO 15693</source>
        <translation>Auf ISO 15693 umschalten</translation>
    </message>
    <message>
        <source>Switched on: {outputs}</source>
        <translation>Eingeschaltet: {outputs}</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>System block</source>
        <translation>Systemblock</translation>
    </message>
    <message>
        <source>system information</source>
        <translation>Systeminformation</translation>
    </message>
    <message>
        <source>T=CL</source>
        <translation>T=CL</translation>
    </message>
    <message>
        <source>T=CL exchange</source>
        <translation>T=CL-Austausch</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabelle</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Transponder</translation>
    </message>
    <message>
        <source>tag</source>
        <translation>Transponder</translation>
    </message>
    <message>
        <source>Tag drivers</source>
        <translation>Transpondertreiber</translation>
    </message>
    <message>
        <source>Tag error</source>
        <translation>Transponderfehler</translation>
    </message>
    <message>
        <source>Tag info (from SAK)</source>
        <translation>Transponderinfo (aus SAK)</translation>
    </message>
    <message>
        <source>Tag memory</source>
        <translation>Transponderspeicher</translation>
    </message>
    <message>
        <source>Tag of another kind</source>
        <translation>Transponder anderer Art</translation>
    </message>
    <message>
        <source>Tag options</source>
        <translation>Transponderoptionen</translation>
    </message>
    <message>
        <source>Tag type</source>
        <translation>Transpondertyp</translation>
    </message>
    <message>
        <source>Tag type that auto polling was last known to use</source>
        <translation>Zuletzt bekannter Transpondertyp des Auto-Pollings</translation>
    </message>
    <message>
        <source>Tag types</source>
        <translation>Transpondertypen</translation>
    </message>
    <message>
        <source>Tag-it chips need it on; most others need it off.</source>
        <translation>Bei Tag-it-Chips muss es ein sein, bei den meisten anderen aus.</translation>
    </message>
    <message>
        <source>Tagbench cannot change the protection of the {chip}.</source>
        <translation>Tagbench kann den Schutz des {chip} nicht ändern.</translation>
    </message>
    <message>
        <source>Tagbench cannot find this out. Compare an SRI tag&apos;s blocks with another reader&apos;s.</source>
        <translation>Tagbench kann das nicht ermitteln. Vergleichen Sie die Blöcke eines SRI-Transponders mit denen, die ein anderer Leser liest.</translation>
    </message>
    <message>
        <source>Tagbench cannot make the {chip} read-only.</source>
        <translation>Tagbench kann den {chip} nicht schreibschützen.</translation>
    </message>
    <message>
        <source>Tagbench cannot tell whether this is a new reader. Please decide.</source>
        <translation>Tagbench kann nicht erkennen, ob dies ein neuer Leser ist. Bitte entscheiden Sie.</translation>
    </message>
    <message>
        <source>Tagbench does not know this type.</source>
        <translation>Tagbench kennt diesen Typ nicht.</translation>
    </message>
    <message>
        <source>Tagbench dump</source>
        <translation>Tagbench-Dump</translation>
    </message>
    <message>
        <source>Tagbench finds these out anew. The reader is not changed.</source>
        <translation>Tagbench ermittelt diese Angaben neu. Der Leser wird nicht verändert.</translation>
    </message>
    <message>
        <source>Tagbench formats a tag only if it is blank, fully read and of a known size.</source>
        <translation>Tagbench formatiert einen Transponder nur, wenn er leer und vollständig gelesen ist und seine Größe feststeht.</translation>
    </message>
    <message>
        <source>Tagbench had an internal error ({kind}). You can go on working.</source>
        <translation>In Tagbench ist ein interner Fehler aufgetreten ({kind}). Sie können weiterarbeiten.</translation>
    </message>
    <message>
        <source>Tagbench handles EAS on ICODE and NTAG 5 chips only.</source>
        <translation>Tagbench unterstützt EAS nur bei ICODE- und NTAG-5-Chips.</translation>
    </message>
    <message>
        <source>Tagbench has paused the reader, so it sends no cards.</source>
        <translation>Tagbench hat den Leser angehalten, daher sendet er keine Karten.</translation>
    </message>
    <message>
        <source>Tagbench keeps the settings before and after each change.</source>
        <translation>Tagbench sichert die Einstellungen vor und nach jeder Änderung.</translation>
    </message>
    <message>
        <source>Tagbench knows no other reader that this one could replace.</source>
        <translation>Tagbench kennt keinen anderen Leser, den dieser ersetzen könnte.</translation>
    </message>
    <message>
        <source>Tagbench knows no settings of this model.</source>
        <translation>Tagbench kennt keine Einstellungen dieses Modells.</translation>
    </message>
    <message>
        <source>Tagbench loads keys only into the reader&apos;s volatile memory.</source>
        <translation>Tagbench lädt Schlüssel nur in den flüchtigen Speicher des Lesers.</translation>
    </message>
    <message>
        <source>Tagbench names a badge&apos;s system by its application IDs. For more names, add these files from Proxmark3&apos;s folder client/resources: {names}.</source>
        <translation>Tagbench benennt das System eines Ausweises nach seinen Anwendungs-IDs. Für mehr Namen fügen Sie diese Dateien aus dem Proxmark3-Ordner client/resources hinzu: {names}.</translation>
    </message>
    <message>
        <source>Tagbench needs none: it loads each key before it is used.</source>
        <translation>Tagbench braucht keinen: Es lädt jeden Schlüssel vor dem Gebrauch.</translation>
    </message>
    <message>
        <source>Tagbench opens Flipper files of versions 2 to 4.</source>
        <translation>Tagbench öffnet Flipper-Dateien der Versionen 2 bis 4.</translation>
    </message>
    <message>
        <source>Tagbench opens its own .toml profiles, FEIG XML files and GiS .mkr files.</source>
        <translation>Tagbench öffnet eigene .toml-Profile, XML-Dateien von FEIG und .mkr-Dateien von GiS.</translation>
    </message>
    <message>
        <source>Tagbench profile</source>
        <translation>Tagbench-Profil</translation>
    </message>
    <message>
        <source>Tagbench protects only the first of this chip&apos;s two sectors.</source>
        <translation>Tagbench schützt nur den ersten der zwei Sektoren dieses Chips.</translation>
    </message>
    <message>
        <source>Tagbench was interrupted during a temporary change to a reader like this one on {port}. Reconnect that reader there to undo the change.</source>
        <translation>Tagbench wurde unterbrochen, während ein gleicher Leser an {port} vorübergehend geändert war. Verbinden Sie diesen Leser wieder dort, dann wird die Änderung zurückgenommen.</translation>
    </message>
    <message>
        <source>Tagbench was interrupted during a temporary change to this reader. Now restored: {names}.</source>
        <translation>Tagbench wurde unterbrochen, während dieser Leser vorübergehend geändert war. Jetzt wiederhergestellt: {names}.</translation>
    </message>
    <message>
        <source>Tagbench was interrupted while this reader was paused. The reader now sends card numbers again.</source>
        <translation>Tagbench wurde unterbrochen, während dieser Leser angehalten war. Der Leser sendet jetzt wieder Kartennummern.</translation>
    </message>
    <message>
        <source>Tagbench will then not undo its change to {name}.</source>
        <translation>Tagbench macht seine Änderung an {name} dann nicht mehr rückgängig.</translation>
    </message>
    <message>
        <source>Tagbench writes only NDEF messages to the {chip}.</source>
        <translation>Tagbench schreibt auf den {chip} nur NDEF-Nachrichten.</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Transponder</translation>
    </message>
    <message>
        <source>Tags on the reader</source>
        <translation>Transponder auf dem Leser</translation>
    </message>
    <message>
        <source>Tags on the reader:</source>
        <translation>Aufgelegte Transponder:</translation>
    </message>
    <message>
        <source>Tags seen</source>
        <translation>Erfasste Transponder</translation>
    </message>
    <message>
        <source>Tags seen ({count})</source>
        <translation>Erfasste Transponder ({count})</translation>
    </message>
    <message>
        <source>Tags that hold data</source>
        <translation>Transponder mit Daten</translation>
    </message>
    <message>
        <source>Take a badge that must open this door. The reader is paused while it is read, and then sends it. Tick below what the lock did.</source>
        <translation>Nehmen Sie einen Ausweis, der diese Tür öffnen muss. Der Leser wird zum Lesen angehalten und sendet ihn danach. Kreuzen Sie unten an, was das Schloss getan hat.</translation>
    </message>
    <message>
        <source>Take any tag off the reader and try again. If that does not help, check the bus address and the wire that carries data to the reader.</source>
        <translation>Nehmen Sie alle Transponder vom Leser und versuchen Sie es erneut. Hilft das nicht, prüfen Sie die Busadresse und die Ader, die Daten zum Leser führt.</translation>
    </message>
    <message>
        <source>Take it off the reader, put it back and repeat.</source>
        <translation>Nehmen Sie sie vom Leser, legen Sie sie wieder auf und wiederholen Sie den Vorgang.</translation>
    </message>
    <message>
        <source>Take some of them away.</source>
        <translation>Nehmen Sie einige davon weg.</translation>
    </message>
    <message>
        <source>Take that card away, and place a different one on the reader.</source>
        <translation>Nehmen Sie diese Karte weg und legen Sie eine andere auf den Leser.</translation>
    </message>
    <message>
        <source>Take the badge away for three seconds, then present it again.</source>
        <translation>Nehmen Sie den Ausweis drei Sekunden weg, und halten Sie ihn dann wieder an.</translation>
    </message>
    <message>
        <source>Take the UID of the tag on the reader.</source>
        <translation>Übernimmt die UID des Transponders, der auf dem Leser liegt.</translation>
    </message>
    <message>
        <source>Take them away.</source>
        <translation>Nehmen Sie sie weg.</translation>
    </message>
    <message>
        <source>taken away</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>Takes a card ID</source>
        <translation>Unterstützt Karten-ID</translation>
    </message>
    <message>
        <source>Takes a node address</source>
        <translation>Unterstützt Knotenadresse</translation>
    </message>
    <message>
        <source>Takes a stored bus address at once.</source>
        <translation>Übernimmt eine gespeicherte Busadresse sofort.</translation>
    </message>
    <message>
        <source>Takes all commands in reader mode.</source>
        <translation>Nimmt im Lesermodus alle Befehle an.</translation>
    </message>
    <message>
        <source>Takes an ISO 15693 block&apos;s number in P1.</source>
        <translation>Erwartet die ISO-15693-Blocknummer in P1.</translation>
    </message>
    <message>
        <source>Takes effect at the next power-up.</source>
        <translation>Wirkt beim nächsten Einschalten.</translation>
    </message>
    <message>
        <source>Takes parameter commands in reader mode.</source>
        <translation>Nimmt im Lesermodus Parameterbefehle an.</translation>
    </message>
    <message>
        <source>Takes the bytes of a MIFARE key in reverse order.</source>
        <translation>Erwartet die Bytes eines MIFARE-Schlüssels in umgekehrter Reihenfolge.</translation>
    </message>
    <message>
        <source>Talk to ISO 14443-4 cards</source>
        <translation>ISO-14443-4-Karten ansprechen</translation>
    </message>
    <message>
        <source>Talks at 19200 baud with even parity.</source>
        <translation>Arbeitet mit 19200 Baud und gerader Parität.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>Target block</source>
        <translation>Zielblock</translation>
    </message>
    <message>
        <source>TCP port {number} cannot be used: {cause}.</source>
        <translation>TCP-Port {number} ist nicht nutzbar: {cause}.</translation>
    </message>
    <message>
        <source>Technology</source>
        <translation>Technologie</translation>
    </message>
    <message>
        <source>Tells the host that the tag has gone.</source>
        <translation>Sagt dem Host, dass der Transponder weg ist.</translation>
    </message>
    <message>
        <source>Tells the host which reader saw the tag.</source>
        <translation>Sagt dem Host, welcher Leser den Transponder erkannt hat.</translation>
    </message>
    <message>
        <source>Template</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>Test a badge</source>
        <translation>Ausweis prüfen</translation>
    </message>
    <message>
        <source>Test a dump</source>
        <translation>Dump prüfen</translation>
    </message>
    <message>
        <source>Test a dump…</source>
        <translation>Dump prüfen…</translation>
    </message>
    <message>
        <source>Test one to see the number that this reader sends for it, or why none.</source>
        <translation>Die Prüfung zeigt, welche Nummer dieser Leser für einen Ausweis sendet oder warum keine.</translation>
    </message>
    <message>
        <source>Test the badge again</source>
        <translation>Prüfen Sie den Ausweis erneut</translation>
    </message>
    <message>
        <source>Test the signals</source>
        <translation>Signale testen</translation>
    </message>
    <message>
        <source>Tested at {time}</source>
        <translation>Getestet am {time}</translation>
    </message>
    <message>
        <source>Tested at {time}.</source>
        <translation>Geprüft um {time}.</translation>
    </message>
    <message>
        <source>Testing the badge</source>
        <translation>Ausweis wird geprüft</translation>
    </message>
    <message>
        <source>Testing the door</source>
        <translation>Tür wird getestet</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Text message</source>
        <translation>SMS</translation>
    </message>
    <message>
        <source>Text, up to the end mark FF</source>
        <translation>Text bis zur Endemarke FF</translation>
    </message>
    <message>
        <source>That is not what its settings predict ({number}). Test the badge again, alone.</source>
        <translation>Nach den Einstellungen war etwas anderes zu erwarten ({number}). Prüfen Sie den Ausweis noch einmal allein.</translation>
    </message>
    <message>
        <source>That matches the preview.</source>
        <translation>Das entspricht der Vorschau.</translation>
    </message>
    <message>
        <source>That record is cut off.</source>
        <translation>Dieser Eintrag ist abgeschnitten.</translation>
    </message>
    <message>
        <source>The access bits allow no key to do this with block {n}.</source>
        <translation>Die Zugriffsbits erlauben das bei Block {n} mit keinem Schlüssel.</translation>
    </message>
    <message>
        <source>The access bits for block {number} are inconsistent: sector {sector} would be lost.</source>
        <translation>Die Zugriffsbits für Block {number} sind widersprüchlich: Sektor {sector} wäre verloren.</translation>
    </message>
    <message>
        <source>The access bits in block {block} are inconsistent: a card blocks sector {n} permanently.</source>
        <translation>Die Zugriffsbits in Block {block} sind widersprüchlich: Eine Karte sperrt Sektor {n} dauerhaft.</translation>
    </message>
    <message>
        <source>The access bits of sector {n} can never be changed again.</source>
        <translation>Die Zugriffsbits von Sektor {n} können nie wieder geändert werden.</translation>
    </message>
    <message>
        <source>The access bits of sector {n} change; only key {key} can change them back.</source>
        <translation>Die Zugriffsbits von Sektor {n} ändern sich; nur Schlüssel {key} kann das rückgängig machen.</translation>
    </message>
    <message>
        <source>The access bits of sector {n} do not let its keys be changed.</source>
        <translation>Die Zugriffsbits von Sektor {n} erlauben keine Änderung seiner Schlüssel.</translation>
    </message>
    <message>
        <source>The access bits of sectors {n} change; only key {key} can change them back.</source>
        <translation>Die Zugriffsbits der Sektoren {n} ändern sich; nur Schlüssel {key} kann das rückgängig machen.</translation>
    </message>
    <message>
        <source>The active settings, which are lost at a restart.</source>
        <translation>Die aktiven Einstellungen, die ein Neustart verwirft.</translation>
    </message>
    <message>
        <source>The adapter echoes each request. That is harmless.</source>
        <translation>Der Adapter gibt jede Anfrage als Echo zurück. Das ist harmlos.</translation>
    </message>
    <message>
        <source>The address and line settings cannot be changed temporarily.</source>
        <translation>Adresse und Schnittstellenparameter lassen sich nicht vorübergehend ändern.</translation>
    </message>
    <message>
        <source>The AFI filter hides ISO 15693 tags outside family 0x{afi:02X}.</source>
        <translation>Der AFI-Filter blendet ISO-15693-Transponder außerhalb der Familie 0x{afi:02X} aus.</translation>
    </message>
    <message>
        <source>The AFI that the filter lets through.</source>
        <translation>Die AFI, die der Filter durchlässt.</translation>
    </message>
    <message>
        <source>The AFI, EAS and any password stay as they are.</source>
        <translation>AFI, EAS und Passwörter bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>the answer does not have the form that this command&apos;s has</source>
        <translation>die Antwort hat nicht die Form, die zu diesem Befehl gehört</translation>
    </message>
    <message>
        <source>The answer on {port} was cut short or had a bad checksum.</source>
        <translation>Die Antwort an {port} brach ab oder hatte eine falsche Prüfsumme.</translation>
    </message>
    <message>
        <source>The answers from address {n} are damaged.</source>
        <translation>Die Antworten von Adresse {n} sind gestört.</translation>
    </message>
    <message>
        <source>The antenna is tuned where its value is highest.</source>
        <translation>Die Antenne ist abgeglichen, wenn ihr Wert am höchsten ist.</translation>
    </message>
    <message>
        <source>The ATR calls a MIFARE Classic 4K a 1K.</source>
        <translation>Der ATR nennt eine MIFARE Classic 4K eine 1K.</translation>
    </message>
    <message>
        <source>The ATR does not name the chip.</source>
        <translation>Der ATR nennt den Chip nicht.</translation>
    </message>
    <message>
        <source>The ATS and value limits were not read, and are left out or filled with placeholders, as are key versions and SDM settings that this format cannot hold. Files whose settings are unknown are left out.</source>
        <translation>ATS und Wertgrenzen wurden nicht gelesen und fehlen oder enthalten Platzhalter, ebenso Schlüsselversionen und SDM-Einstellungen, die dieses Format nicht aufnimmt. Dateien mit unbekannten Einstellungen fehlen.</translation>
    </message>
    <message>
        <source>The backup lacks these blocks, which the reader returns only in part: {blocks}.</source>
        <translation>In der Sicherung fehlen diese Blöcke, die der Leser nur unvollständig liefert: {blocks}.</translation>
    </message>
    <message>
        <source>The badge has been written to since the last test.</source>
        <translation>Seit der letzten Prüfung wurde der Ausweis beschrieben.</translation>
    </message>
    <message>
        <source>The badge was not read, so only the reader&apos;s output counts. Test it twice: a random UID gives another number each time.</source>
        <translation>Der Ausweis wurde nicht gelesen, daher zählt nur die Ausgabe des Lesers. Testen Sie ihn zweimal: Eine zufällige UID ergibt jedes Mal eine andere Nummer.</translation>
    </message>
    <message>
        <source>The badge {uid} has the same number here, so the door cannot tell the two apart.</source>
        <translation>Der Ausweis {uid} hat hier dieselbe Nummer. Die Tür kann die beiden nicht unterscheiden.</translation>
    </message>
    <message>
        <source>The badge, with --profile.</source>
        <translation>Der Ausweis, zusammen mit --profile.</translation>
    </message>
    <message>
        <source>The batch has ended</source>
        <translation>Die Serie ist beendet</translation>
    </message>
    <message>
        <source>The batch “{name}” is not finished.</source>
        <translation>Die Serie „{name}“ ist nicht fertig.</translation>
    </message>
    <message>
        <source>The baud rate must be 50 to 4000000.</source>
        <translation>Die Baudrate muss 50 bis 4000000 betragen.</translation>
    </message>
    <message>
        <source>The baud rate must be a number from {low} to {high}.</source>
        <translation>Die Baudrate muss eine Zahl von {low} bis {high} sein.</translation>
    </message>
    <message>
        <source>the bits of each hex digit mirrored</source>
        <translation>Bits jeder Hex-Ziffer gespiegelt</translation>
    </message>
    <message>
        <source>The bits {bits} of page 3, the one-time bits or capability container, are set permanently.</source>
        <translation>Die Bits {bits} von Seite 3 (OTP-Bits oder Capability Container) werden dauerhaft gesetzt.</translation>
    </message>
    <message>
        <source>The block may be locked or password-protected, or the tag too far away.</source>
        <translation>Vielleicht ist der Block gesperrt oder passwortgeschützt oder der Transponder zu weit entfernt.</translation>
    </message>
    <message>
        <source>The block may be locked, or need one of the tag&apos;s passwords.</source>
        <translation>Der Block ist vielleicht gesperrt oder braucht eines der Passwörter des Transponders.</translation>
    </message>
    <message>
        <source>The block may be read-only, or the tag too far from the antenna.</source>
        <translation>Vielleicht ist der Block schreibgeschützt oder der Transponder zu weit von der Antenne entfernt.</translation>
    </message>
    <message>
        <source>The buzzer sounds for 2.5 s at most.</source>
        <translation>Der Summer ertönt höchstens 2,5 s.</translation>
    </message>
    <message>
        <source>The byte order is unconfirmed: the tag may hold each block&apos;s bytes reversed.</source>
        <translation>Die Bytereihenfolge ist unbestätigt: Im Transponder können die Bytes jedes Blocks umgekehrt stehen.</translation>
    </message>
    <message>
        <source>The byte order is unconfirmed: this reader may reverse the bytes of each block. Reading a tag that a phone has written settles it.</source>
        <translation>Die Bytereihenfolge ist unbestätigt: Dieser Leser kehrt möglicherweise die Bytes jedes Blocks um. Das Lesen eines Transponders, den ein Smartphone beschrieben hat, klärt das.</translation>
    </message>
    <message>
        <source>The byte order is unproved on this reader: the manual leaves it open.</source>
        <translation>Die Bytereihenfolge ist an diesem Leser nicht geprüft: Das Handbuch lässt sie offen.</translation>
    </message>
    <message>
        <source>The bytes are sent in the order typed. Some programs show them the other way round.</source>
        <translation>Die Bytes werden in der eingegebenen Reihenfolge gesendet. Manche Programme zeigen sie umgekehrt.</translation>
    </message>
    <message>
        <source>The bytes of each block are stored in reversed order. They are decoded in the corrected order.</source>
        <translation>Die Bytes jedes Blocks sind in umgekehrter Reihenfolge gespeichert. Sie werden in korrigierter Reihenfolge ausgewertet.</translation>
    </message>
    <message>
        <source>The capability container of the NDEF application is damaged.</source>
        <translation>Der Capability Container der NDEF-Anwendung ist beschädigt.</translation>
    </message>
    <message>
        <source>The capture holds no answer from a reader.</source>
        <translation>Der Mitschnitt enthält keine Antwort eines Lesers.</translation>
    </message>
    <message>
        <source>the card asks for time</source>
        <translation>die Karte fordert mehr Zeit an</translation>
    </message>
    <message>
        <source>the card asks for {seconds:.2g} s more</source>
        <translation>die Karte fordert {seconds:.2g} s mehr an</translation>
    </message>
    <message>
        <source>The card broke off the authentication: {status}.</source>
        <translation>Die Karte hat die Authentifizierung abgebrochen: {status}.</translation>
    </message>
    <message>
        <source>The card broke the ISO 14443-4 protocol with the block {hex}.</source>
        <translation>Die Karte hat mit dem Block {hex} das ISO-14443-4-Protokoll verletzt.</translation>
    </message>
    <message>
        <source>the card broke the protocol</source>
        <translation>die Karte hat das Protokoll verletzt</translation>
    </message>
    <message>
        <source>The card counts a wrong PIN or key, and may then lock itself permanently.</source>
        <translation>Die Karte zählt falsche PINs und Schlüssel und kann sich dann dauerhaft sperren.</translation>
    </message>
    <message>
        <source>the card did not answer in time</source>
        <translation>die Karte hat nicht rechtzeitig geantwortet</translation>
    </message>
    <message>
        <source>The card does not give out block {number} without a password, and the reader sends none.</source>
        <translation>Die Karte gibt Block {number} nicht ohne Passwort heraus, und der Leser sendet keines.</translation>
    </message>
    <message>
        <source>the card does not have this channel or secure messaging</source>
        <translation>die Karte unterstützt diesen Kanal oder Secure Messaging nicht</translation>
    </message>
    <message>
        <source>the card does not have this command</source>
        <translation>die Karte kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>the card does not have this function</source>
        <translation>die Karte hat diese Funktion nicht</translation>
    </message>
    <message>
        <source>the card does not have this instruction</source>
        <translation>die Karte kennt diese Instruktion nicht</translation>
    </message>
    <message>
        <source>the card does not have this instruction class</source>
        <translation>die Karte kennt diese Befehlsklasse nicht</translation>
    </message>
    <message>
        <source>the card failed, without a reason</source>
        <translation>Kartenfehler ohne Begründung</translation>
    </message>
    <message>
        <source>The card has no directory that opens with the public key.</source>
        <translation>Die Karte hat kein Verzeichnis, das sich mit dem öffentlichen Schlüssel öffnen lässt.</translation>
    </message>
    <message>
        <source>the card has too little power</source>
        <translation>die Karte hat zu wenig Energie</translation>
    </message>
    <message>
        <source>The card is activated for you, and long messages are chained both ways.</source>
        <translation>Die Karte wird automatisch aktiviert; lange Nachrichten werden in beiden Richtungen verkettet.</translation>
    </message>
    <message>
        <source>the card lost count of the chained blocks</source>
        <translation>bei den verketteten Blöcken ist die Blocknummer der Karte falsch</translation>
    </message>
    <message>
        <source>The card refused access to its NDEF file: {status}.</source>
        <translation>Die Karte hat den Zugriff auf ihre NDEF-Datei abgelehnt: {status}.</translation>
    </message>
    <message>
        <source>The card refuses APDUs as a MIFARE Plus does, which Tagbench cannot write to.</source>
        <translation>Die Karte lehnt APDUs ab wie eine MIFARE Plus, die Tagbench nicht beschreiben kann.</translation>
    </message>
    <message>
        <source>The card was not placed on the reader again.</source>
        <translation>Die Karte wurde nicht erneut auf den Leser gelegt.</translation>
    </message>
    <message>
        <source>The card with the ATR {atr} is no contactless tag, so nothing is sent to it.</source>
        <translation>Die Karte mit dem ATR {atr} ist kein kontaktloser Transponder, daher wird nichts an sie gesendet.</translation>
    </message>
    <message>
        <source>The card would accept only part of the trailer, so nothing is written.</source>
        <translation>Die Karte würde nur einen Teil des Trailers übernehmen; deshalb wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>The card&apos;s access bits let no key read block {n}.</source>
        <translation>Die Zugriffsbits der Karte erlauben keinem Schlüssel, Block {n} zu lesen.</translation>
    </message>
    <message>
        <source>The card&apos;s answer does not end.</source>
        <translation>Die Antwort der Karte endet nicht.</translation>
    </message>
    <message>
        <source>The card&apos;s answer has a wrong CRC.</source>
        <translation>Die Antwort der Karte hat eine falsche CRC.</translation>
    </message>
    <message>
        <source>The card&apos;s answer has a wrong MAC or checksum, so it was discarded.</source>
        <translation>Die Antwort der Karte hat einen falschen MAC oder eine falsche Prüfsumme und wurde verworfen.</translation>
    </message>
    <message>
        <source>The card&apos;s answer has the wrong length.</source>
        <translation>Die Antwort der Karte hat die falsche Länge.</translation>
    </message>
    <message>
        <source>The card&apos;s application has been renamed, and was not read.</source>
        <translation>Die Anwendung der Karte wurde umbenannt und daher nicht gelesen.</translation>
    </message>
    <message>
        <source>The card&apos;s directory does not list application 0x{aid:04X}.</source>
        <translation>Im Verzeichnis der Karte fehlt die Anwendung 0x{aid:04X}.</translation>
    </message>
    <message>
        <source>The card&apos;s directory has a wrong checksum. A reader may refuse it.</source>
        <translation>Das Verzeichnis der Karte hat eine falsche Prüfsumme. Ein Leser kann es ablehnen.</translation>
    </message>
    <message>
        <source>The card&apos;s directory has not been read.</source>
        <translation>Das Verzeichnis der Karte wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The card&apos;s first block, as this reader returns it, does not begin with its UID.</source>
        <translation>Der erste Block der Karte beginnt, wie dieser Leser ihn liefert, nicht mit ihrer UID.</translation>
    </message>
    <message>
        <source>The change could not be recorded on disk, so it was not made.</source>
        <translation>Die Änderung ließ sich nicht auf dem Datenträger vermerken und wurde deshalb nicht vorgenommen.</translation>
    </message>
    <message>
        <source>The check did not finish</source>
        <translation>Die Prüfung wurde nicht beendet</translation>
    </message>
    <message>
        <source>The chip is larger, but Tagbench reaches only {n} blocks.</source>
        <translation>Der Chip ist größer, aber Tagbench erreicht nur {n} Blöcke.</translation>
    </message>
    <message>
        <source>The chip is larger, but the reader reaches only blocks 0 to 255.</source>
        <translation>Der Chip ist größer, aber der Leser erreicht nur die Blöcke 0 bis 255.</translation>
    </message>
    <message>
        <source>The chip is not known for certain, so Tagbench may be unable to check the password, or ever to send it.</source>
        <translation>Der Chip ist nicht sicher erkannt; Tagbench kann das Passwort daher vielleicht weder prüfen noch jemals senden.</translation>
    </message>
    <message>
        <source>The chip is not known for certain. On the {chip}, which it could be, block {number} holds locks, a password or a counter, and a change may be permanent.</source>
        <translation>Der Chip ist nicht sicher bekannt. Es könnte ein {chip} sein; dort enthält Block {number} Sperren, ein Passwort oder einen Zähler, und eine Änderung kann dauerhaft sein.</translation>
    </message>
    <message>
        <source>The chip is not known, so only pages 4 to 15 are erased.</source>
        <translation>Der Chip ist nicht bekannt; daher werden nur die Seiten 4 bis 15 gelöscht.</translation>
    </message>
    <message>
        <source>the chip maker&apos;s own error 0x{code:02X}</source>
        <translation>herstellereigener Chipfehler 0x{code:02X}</translation>
    </message>
    <message>
        <source>The chip may be larger, but the reader reaches only blocks 0 to 255.</source>
        <translation>Der Chip ist vielleicht größer, aber der Leser erreicht nur die Blöcke 0 bis 255.</translation>
    </message>
    <message>
        <source>The chip may have more than the {n} blocks that were read.</source>
        <translation>Der Chip hat vielleicht mehr als die {n} gelesenen Blöcke.</translation>
    </message>
    <message>
        <source>The chips differ: {first} on the first card, {second} on the second.</source>
        <translation>Die Chips sind verschieden: {first} in der ersten Karte, {second} in der zweiten.</translation>
    </message>
    <message>
        <source>the chosen bytes</source>
        <translation>die gewählten Bytes</translation>
    </message>
    <message>
        <source>The clipboard</source>
        <translation>Die Zwischenablage</translation>
    </message>
    <message>
        <source>The codes in a .mkr file are not documented. They were read like this:</source>
        <translation>Die Codes einer .mkr-Datei sind nicht dokumentiert. Sie wurden so gelesen:</translation>
    </message>
    <message>
        <source>The column “{name}” is empty.</source>
        <translation>Die Spalte „{name}“ ist leer.</translation>
    </message>
    <message>
        <source>the command does not fit this kind of file</source>
        <translation>der Befehl passt nicht zu diesem Dateityp</translation>
    </message>
    <message>
        <source>the command is not allowed</source>
        <translation>der Befehl ist nicht erlaubt</translation>
    </message>
    <message>
        <source>the conditions of use are not met</source>
        <translation>die Voraussetzungen für den Befehl sind nicht erfüllt</translation>
    </message>
    <message>
        <source>The configuration is locked, so the tag stays closed while its password changes. Hold it still: if it is lifted just then, neither password may ever open it again.</source>
        <translation>Die Konfiguration ist gesperrt, daher bleibt der Transponder geschützt, während sich sein Passwort ändert. Halten Sie ihn ruhig: Wird er genau dann abgehoben, öffnet ihn womöglich keines der beiden Passwörter mehr.</translation>
    </message>
    <message>
        <source>The configuration pages can never be written again.</source>
        <translation>Die Konfigurationsseiten können nie wieder beschrieben werden.</translation>
    </message>
    <message>
        <source>The connection to {port} was closed.</source>
        <translation>Die Verbindung zu {port} wurde geschlossen.</translation>
    </message>
    <message>
        <source>The console sends exactly what you enter. It makes no backup and reads nothing back.</source>
        <translation>Die Konsole sendet genau das, was Sie eingeben. Sie legt keine Sicherung an und liest nichts zur Kontrolle zurück.</translation>
    </message>
    <message>
        <source>The content names no column, so all tags get the same.</source>
        <translation>Der Inhalt nennt keine Spalte, daher erhalten alle Transponder dasselbe.</translation>
    </message>
    <message>
        <source>The content of a DESFire file cannot be previewed.</source>
        <translation>Für den Inhalt einer DESFire-Datei gibt es keine Vorschau.</translation>
    </message>
    <message>
        <source>The content was not read on both cards, and may differ.</source>
        <translation>Der Inhalt wurde nicht auf beiden Karten gelesen und kann abweichen.</translation>
    </message>
    <message>
        <source>The controller was not tested.</source>
        <translation>Die Türsteuerung wurde nicht geprüft.</translation>
    </message>
    <message>
        <source>The counters are not kept.</source>
        <translation>Die Zähler werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>The CRC of the application directory (MAD) is wrong.</source>
        <translation>Die CRC des Anwendungsverzeichnisses (MAD) ist falsch.</translation>
    </message>
    <message>
        <source>The CRC of the library data is wrong.</source>
        <translation>Die CRC der Bibliotheksdaten ist falsch.</translation>
    </message>
    <message>
        <source>The current settings are in the history.</source>
        <translation>Die aktuellen Einstellungen stehen im Verlauf.</translation>
    </message>
    <message>
        <source>The data of this dump, without its keys and locks.</source>
        <translation>Die Daten dieses Dumps, ohne seine Schlüssel und Sperren.</translation>
    </message>
    <message>
        <source>The data of this {chip} do not fit the tag, and hold no NDEF message.</source>
        <translation>Die Daten dieses {chip} passen nicht auf den Transponder und enthalten keine NDEF-Nachricht.</translation>
    </message>
    <message>
        <source>The data read back differs from what was written.</source>
        <translation>Die zurückgelesenen Daten weichen von den geschriebenen ab.</translation>
    </message>
    <message>
        <source>The data to send runs past the end of its sector.</source>
        <translation>Die zu sendenden Daten reichen über das Ende ihres Sektors hinaus.</translation>
    </message>
    <message>
        <source>The data/clock wires and the controller were not tested.</source>
        <translation>Die Daten-/Taktleitungen und die Türsteuerung wurden nicht geprüft.</translation>
    </message>
    <message>
        <source>The data/clock wires do not reach this computer, so the same bytes were sent on the serial line. Check the wiring by the door controller&apos;s log.</source>
        <translation>Die Daten/Takt-Leitungen führen nicht zu diesem Computer; deshalb wurden dieselben Bytes seriell gesendet. Prüfen Sie die Verdrahtung anhand des Protokolls der Türsteuerung.</translation>
    </message>
    <message>
        <source>The decimal UID applies only when the UID is sent.</source>
        <translation>Die dezimale UID gilt nur, wenn die UID gesendet wird.</translation>
    </message>
    <message>
        <source>The device on {port} sends on its own, but does not answer.</source>
        <translation>Das Gerät an {port} sendet selbstständig, antwortet aber nicht.</translation>
    </message>
    <message>
        <source>The device server is in Telnet mode. Connect with rfc2217:// to search its line settings, or set it to raw TCP.</source>
        <translation>Der Geräteserver ist im Telnet-Modus. Verbinden Sie mit rfc2217://, um seine Schnittstellenparameter zu durchsuchen, oder stellen Sie ihn auf Raw TCP.</translation>
    </message>
    <message>
        <source>The directory applies only when data is sent.</source>
        <translation>Das Verzeichnis gilt nur, wenn Daten gesendet werden.</translation>
    </message>
    <message>
        <source>The diversification input has 1 to 31 bytes for AES, 1 to 15 for 3DES.</source>
        <translation>Die Eingabe der Diversifizierung hat bei AES 1 bis 31 Bytes, bei 3DES 1 bis 15.</translation>
    </message>
    <message>
        <source>The door opened</source>
        <translation>Die Tür hat geöffnet</translation>
    </message>
    <message>
        <source>The door opened with the badge</source>
        <translation>Die Tür hat mit dem Ausweis geöffnet</translation>
    </message>
    <message>
        <source>The door would not open for this card.</source>
        <translation>Die Tür würde sich für diese Karte nicht öffnen.</translation>
    </message>
    <message>
        <source>The door&apos;s settings, in place of --port.</source>
        <translation>Die Einstellungen der Tür, anstelle von --port.</translation>
    </message>
    <message>
        <source>The driver forbids escapes, as it does by default.</source>
        <translation>Der Treiber verbietet Escape-Befehle, wie in seiner Voreinstellung.</translation>
    </message>
    <message>
        <source>The driver forbids the reader&apos;s own commands (escapes). Install the maker&apos;s driver, or set the DWORD EscapeCommandEnable to 1 in the registry, under the reader&apos;s Device Parameters in HKLM\SYSTEM\CurrentControlSet\Enum\USB. Then plug the reader in again.</source>
        <translation>Der Treiber verbietet die eigenen Befehle des Lesers (Escapes). Installieren Sie den Treiber des Herstellers oder setzen Sie in der Registrierung das DWORD EscapeCommandEnable auf 1, unter Device Parameters des Lesers in HKLM\SYSTEM\CurrentControlSet\Enum\USB. Stecken Sie den Leser dann neu ein.</translation>
    </message>
    <message>
        <source>The driver forbids the reader&apos;s own commands (escapes). Set ifdDriverOptions to 0x0001 in /etc/libccid_Info.plist, then run: sudo systemctl restart pcscd</source>
        <translation>Der Treiber verbietet die eigenen Befehle des Lesers (Escapes). Setzen Sie in /etc/libccid_Info.plist ifdDriverOptions auf 0x0001 und führen Sie dann aus: sudo systemctl restart pcscd</translation>
    </message>
    <message>
        <source>The driver of {port} reports that the adapter does not work (Windows error 31).</source>
        <translation>Der Treiber von {port} meldet, dass der Adapter nicht funktioniert (Windows-Fehler 31).</translation>
    </message>
    <message>
        <source>The DSFID cannot be read here, so it is not set.</source>
        <translation>Die DSFID lässt sich hier nicht lesen und wird daher nicht gesetzt.</translation>
    </message>
    <message>
        <source>The dump does not hold the tag&apos;s UID.</source>
        <translation>Der Dump enthält die UID des Transponders nicht.</translation>
    </message>
    <message>
        <source>The dump holds no data.</source>
        <translation>Der Dump enthält keine Daten.</translation>
    </message>
    <message>
        <source>The dump is from another kind of chip: {chip}.</source>
        <translation>Der Dump stammt von einem anderen Chiptyp: {chip}.</translation>
    </message>
    <message>
        <source>The dump is laid out for another tag, so only its NDEF message is copied.</source>
        <translation>Der Dump ist für einen anderen Transponder aufgebaut; daher wird nur seine NDEF-Nachricht kopiert.</translation>
    </message>
    <message>
        <source>The dump is of another tag: {uid}.</source>
        <translation>Der Dump stammt von einem anderen Transponder: {uid}.</translation>
    </message>
    <message>
        <source>The dump is truncated: it has {has} of {count} blocks.</source>
        <translation>Der Dump ist unvollständig: Er hat {has} von {count} Blöcken.</translation>
    </message>
    <message>
        <source>The dump&apos;s all-zero keys are left out: they may never have been read.</source>
        <translation>Schlüssel aus lauter Nullen werden nicht übernommen: Sie wurden vielleicht nie gelesen.</translation>
    </message>
    <message>
        <source>The dump&apos;s UID, keys, passwords and locks are not copied.</source>
        <translation>UID, Schlüssel, Passwörter und Sperren des Dumps werden nicht kopiert.</translation>
    </message>
    <message>
        <source>The EAS/AFI password, if the tag needs it.</source>
        <translation>Das EAS/AFI-Passwort, falls der Transponder es braucht.</translation>
    </message>
    <message>
        <source>The entry to look for in the directory.</source>
        <translation>Der Eintrag, der im Verzeichnis gesucht wird.</translation>
    </message>
    <message>
        <source>The example is the {standard} card {uid}. The settings depend on the type of card, so place one of your own on the reader, or type its UID.</source>
        <translation>Als Beispiel dient die Karte {uid} ({standard}). Die Einstellungen hängen vom Kartentyp ab: Legen Sie eine eigene Karte auf, oder geben Sie deren UID ein.</translation>
    </message>
    <message>
        <source>The factory key FFFFFFFFFFFF is still in use in sector {n}.</source>
        <translation>In Sektor {n} gilt noch der Werksschlüssel FFFFFFFFFFFF.</translation>
    </message>
    <message>
        <source>The factory key FFFFFFFFFFFF is still in use in sectors {n}.</source>
        <translation>In den Sektoren {n} gilt noch der Werksschlüssel FFFFFFFFFFFF.</translation>
    </message>
    <message>
        <source>the file ended before all bytes were read</source>
        <translation>die Datei endete, bevor alle Bytes gelesen waren</translation>
    </message>
    <message>
        <source>The file has no end: the watch was cut off, or is still running.</source>
        <translation>Die Datei hat kein Ende: Die Beobachtung wurde abgebrochen oder läuft noch.</translation>
    </message>
    <message>
        <source>The file holds no memory.</source>
        <translation>Die Datei enthält keinen Speicherinhalt.</translation>
    </message>
    <message>
        <source>The file holds no UID and no block size. Blocks of 4 bytes are assumed.</source>
        <translation>Die Datei enthält weder UID noch Blockgröße. Angenommen werden 4-Byte-Blöcke.</translation>
    </message>
    <message>
        <source>The file holds {n} block, which Tagbench cannot show for this chip.</source>
        <translation>Die Datei enthält {n} Block, den Tagbench für diesen Chip nicht anzeigen kann.</translation>
    </message>
    <message>
        <source>The file holds {n} blocks, which Tagbench cannot show for this chip.</source>
        <translation>Die Datei enthält {n} Blöcke, die Tagbench für diesen Chip nicht anzeigen kann.</translation>
    </message>
    <message>
        <source>The file holds {n} tags, or readings of one. This is the first.</source>
        <translation>Die Datei enthält {n} Transponder oder mehrere Lesungen desselben. Dies ist der erste.</translation>
    </message>
    <message>
        <source>the file is deactivated</source>
        <translation>die Datei ist deaktiviert</translation>
    </message>
    <message>
        <source>The file is incomplete.</source>
        <translation>Die Datei ist unvollständig.</translation>
    </message>
    <message>
        <source>The file is not in Unicode. If “{word}” is misspelt, save it as “CSV UTF-8”.</source>
        <translation>Die Datei ist nicht in Unicode. Ist „{word}“ falsch geschrieben, speichern Sie sie als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>The file is padded with {n} zero byte.</source>
        <translation>Die Datei ist mit {n} Nullbyte aufgefüllt.</translation>
    </message>
    <message>
        <source>The file is padded with {n} zero bytes.</source>
        <translation>Die Datei ist mit {n} Nullbytes aufgefüllt.</translation>
    </message>
    <message>
        <source>The file is truncated.</source>
        <translation>Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>the firmware does not fit the hardware</source>
        <translation>die Firmware passt nicht zur Hardware</translation>
    </message>
    <message>
        <source>The first block that HEX goes to.</source>
        <translation>Der erste Block, in den HEX geschrieben wird.</translation>
    </message>
    <message>
        <source>The first byte to use lies beyond the end of any UID.</source>
        <translation>Das erste genutzte Byte liegt hinter dem Ende jeder UID.</translation>
    </message>
    <message>
        <source>The first number is written in digits, such as 0001.</source>
        <translation>Die erste Nummer wird in Ziffern geschrieben, z. B. 0001.</translation>
    </message>
    <message>
        <source>The gain of the receiver&apos;s last stage.</source>
        <translation>Die Verstärkung der letzten Empfängerstufe.</translation>
    </message>
    <message>
        <source>The highest rate on the air. A lower one helps a card that reads badly.</source>
        <translation>Die höchste Rate auf der Funkstrecke. Eine niedrigere hilft bei schlecht lesbaren Karten.</translation>
    </message>
    <message>
        <source>the host asks</source>
        <translation>der Host anfragt</translation>
    </message>
    <message>
        <source>The host must use the same address and line settings.</source>
        <translation>Der Host muss dieselbe Adresse und dieselben Schnittstellenparameter verwenden.</translation>
    </message>
    <message>
        <source>The host name in {port} is unknown.</source>
        <translation>Der Hostname in {port} ist unbekannt.</translation>
    </message>
    <message>
        <source>The interval for cyclic sending.</source>
        <translation>Die Pause beim zyklischen Senden.</translation>
    </message>
    <message>
        <source>the ISO 14443 card reports an error</source>
        <translation>die ISO-14443-Karte meldet einen Fehler</translation>
    </message>
    <message>
        <source>the ISO 15693 tag reports an error</source>
        <translation>der ISO-15693-Transponder meldet einen Fehler</translation>
    </message>
    <message>
        <source>The item needs {size} bytes; the tag has room for {room}.</source>
        <translation>Das Medium braucht {size} Bytes; der Transponder hat Platz für {room}.</translation>
    </message>
    <message>
        <source>The item&apos;s library.</source>
        <translation>Die Bibliothek des Mediums.</translation>
    </message>
    <message>
        <source>The item&apos;s type of usage: 1, for loan.</source>
        <translation>Die Nutzungsart des Mediums: 1, ausleihbar.</translation>
    </message>
    <message>
        <source>The kernel&apos;s pn533 driver has claimed the {model}.</source>
        <translation>Der Kernel-Treiber pn533 hat den {model} belegt.</translation>
    </message>
    <message>
        <source>The key that opens the sector.</source>
        <translation>Der Schlüssel, der den Sektor öffnet.</translation>
    </message>
    <message>
        <source>The key that the reader holds there is replaced, and cannot be read back.</source>
        <translation>Der dort im Leser abgelegte Schlüssel wird ersetzt und lässt sich nicht auslesen.</translation>
    </message>
    <message>
        <source>The keys of sector {n} are not known, so nothing is changed.</source>
        <translation>Die Schlüssel von Sektor {n} sind nicht bekannt; daher wird nichts geändert.</translation>
    </message>
    <message>
        <source>The keys of sector {n} change. If you lose them, the sector is lost.</source>
        <translation>Die Schlüssel von Sektor {n} ändern sich. Gehen sie verloren, ist der Sektor verloren.</translation>
    </message>
    <message>
        <source>The keys of sectors {n} are not known, so nothing is changed.</source>
        <translation>Die Schlüssel der Sektoren {n} sind nicht bekannt; daher wird nichts geändert.</translation>
    </message>
    <message>
        <source>The keys of sectors {n} change. If you lose them, the sectors are lost.</source>
        <translation>Die Schlüssel der Sektoren {n} ändern sich. Gehen sie verloren, sind die Sektoren verloren.</translation>
    </message>
    <message>
        <source>The kind of tag to look for, and the part of it that is sent.</source>
        <translation>Der gesuchte Transpondertyp und der Teil davon, der gesendet wird.</translation>
    </message>
    <message>
        <source>The lamps show what the reader was told. It cannot report its outputs.</source>
        <translation>Die Lampen zeigen, was an den Leser gesendet wurde. Er kann seine Ausgänge nicht zurückmelden.</translation>
    </message>
    <message>
        <source>The language changes when Tagbench is started again.</source>
        <translation>Die Sprache wechselt beim nächsten Start von Tagbench.</translation>
    </message>
    <message>
        <source>The last good badge ({uid}) would be sent as {new}, not as {number}.</source>
        <translation>Der letzte gute Ausweis ({uid}) würde als {new} gesendet, nicht als {number}.</translation>
    </message>
    <message>
        <source>The last good badge ({uid}, sent as {number}) may stop working.</source>
        <translation>Der letzte gute Ausweis ({uid}, gesendet als {number}) funktioniert dann möglicherweise nicht mehr.</translation>
    </message>
    <message>
        <source>The last good badge ({uid}, sent as {number}) would stop working.</source>
        <translation>Der letzte gute Ausweis ({uid}, gesendet als {number}) würde nicht mehr funktionieren.</translation>
    </message>
    <message>
        <source>The last run is kept in {file}.</source>
        <translation>Der letzte Durchlauf bleibt in {file} erhalten.</translation>
    </message>
    <message>
        <source>The last tag that was read or checked appears here.</source>
        <translation>Hier erscheint der zuletzt gelesene oder geprüfte Transponder.</translation>
    </message>
    <message>
        <source>The latency of a USB adapter, in ms.</source>
        <translation>Latenz eines USB-Adapters, in ms.</translation>
    </message>
    <message>
        <source>The layout of this model&apos;s blocks is not in the manual.</source>
        <translation>Der Aufbau der Blöcke dieses Modells steht nicht im Handbuch.</translation>
    </message>
    <message>
        <source>The library data arrived with each block reversed, and is shown in the corrected order. Either this reader reverses blocks, or the tag was written that way.</source>
        <translation>Die Bibliotheksdaten kamen blockweise umgekehrt an und werden in korrigierter Reihenfolge angezeigt. Entweder kehrt dieser Leser Blöcke um, oder der Transponder wurde so beschrieben.</translation>
    </message>
    <message>
        <source>The library data is damaged: an element runs past the tag&apos;s end.</source>
        <translation>Die Bibliotheksdaten sind beschädigt: Ein Element reicht über das Ende des Transponders hinaus.</translation>
    </message>
    <message>
        <source>The library data&apos;s CRC would be wrong, so library systems would reject it.</source>
        <translation>Die CRC der Bibliotheksdaten wäre falsch; Bibliothekssysteme würden sie ablehnen.</translation>
    </message>
    <message>
        <source>The library model is 28560-3 or 28560-2.</source>
        <translation>Das Bibliotheksmodell ist 28560-3 oder 28560-2.</translation>
    </message>
    <message>
        <source>The library&apos;s own value</source>
        <translation>Eigener Wert der Bibliothek</translation>
    </message>
    <message>
        <source>The licence texts are in the folder “licences” beside the program.</source>
        <translation>Die Lizenztexte liegen im Ordner „licences“ neben dem Programm.</translation>
    </message>
    <message>
        <source>The line is longer than the limit of {n} characters.</source>
        <translation>Die Zeile ist länger als die erlaubten {n} Zeichen.</translation>
    </message>
    <message>
        <source>The line is too noisy to trust the reader&apos;s answer.</source>
        <translation>Die Leitung ist zu stark gestört, um der Antwort des Lesers zu trauen.</translation>
    </message>
    <message>
        <source>The line settings cannot be changed through {port}: the reader would be unreachable afterwards.</source>
        <translation>Die Schnittstellenparameter lassen sich über {port} nicht ändern: Der Leser wäre danach nicht mehr erreichbar.</translation>
    </message>
    <message>
        <source>The line&apos;s levels are inverted. Sent was probably: {text}</source>
        <translation>Die Pegel der Leitung sind invertiert. Gesendet wurde wahrscheinlich: {text}</translation>
    </message>
    <message>
        <source>The line&apos;s levels are inverted. Some bits are lost; sent was one of: {texts}</source>
        <translation>Die Pegel der Leitung sind invertiert. Einige Bits fehlen; gesendet wurde eines von: {texts}</translation>
    </message>
    <message>
        <source>The list has no column “{name}”.</source>
        <translation>Die Liste hat keine Spalte „{name}“.</translation>
    </message>
    <message>
        <source>The list has no row {n}.</source>
        <translation>Die Liste hat keine Zeile {n}.</translation>
    </message>
    <message>
        <source>The list is incomplete.</source>
        <translation>Die Liste ist unvollständig.</translation>
    </message>
    <message>
        <source>The list is not saved. Remove {count} row?</source>
        <translation>Die Liste ist nicht gespeichert. {count} Zeile entfernen?</translation>
    </message>
    <message>
        <source>The list is not saved. Remove {count} rows?</source>
        <translation>Die Liste ist nicht gespeichert. {count} Zeilen entfernen?</translation>
    </message>
    <message>
        <source>The list is on the clipboard.</source>
        <translation>Die Liste ist in der Zwischenablage.</translation>
    </message>
    <message>
        <source>The lock released</source>
        <translation>Schloss hat freigegeben</translation>
    </message>
    <message>
        <source>The lock released.</source>
        <translation>Das Schloss hat freigegeben.</translation>
    </message>
    <message>
        <source>The lock status is not known, and is saved as “not locked”.</source>
        <translation>Der Sperrstatus ist unbekannt und wird als „nicht gesperrt“ gespeichert.</translation>
    </message>
    <message>
        <source>The lock stayed shut</source>
        <translation>Schloss blieb zu</translation>
    </message>
    <message>
        <source>The lock stayed shut.</source>
        <translation>Das Schloss blieb zu.</translation>
    </message>
    <message>
        <source>The lock was not tested.</source>
        <translation>Das Schloss wurde nicht getestet.</translation>
    </message>
    <message>
        <source>The manual allows no other value.</source>
        <translation>Das Handbuch erlaubt keinen anderen Wert.</translation>
    </message>
    <message>
        <source>The manual does not describe these bits.</source>
        <translation>Das Handbuch beschreibt diese Bits nicht.</translation>
    </message>
    <message>
        <source>The manual does not say how the UID is framed, nor in which byte order.</source>
        <translation>Das Handbuch nennt weder das Telegrammformat der UID noch ihre Bytereihenfolge.</translation>
    </message>
    <message>
        <source>The manual does not say how this model&apos;s outputs are switched.</source>
        <translation>Das Handbuch sagt nicht, wie die Ausgänge dieses Modells geschaltet werden.</translation>
    </message>
    <message>
        <source>The manual does not say what these bytes do. Wrong ones may make the reader unreachable.</source>
        <translation>Das Handbuch sagt nicht, was diese Bytes bewirken. Falsche können den Leser unerreichbar machen.</translation>
    </message>
    <message>
        <source>The manual does not say what they mean. Change them only as GiS advises.</source>
        <translation>Das Handbuch erklärt sie nicht. Ändern Sie sie nur nach Anweisung von GiS.</translation>
    </message>
    <message>
        <source>The manual reserves this block.</source>
        <translation>Laut Handbuch ist dieser Block reserviert.</translation>
    </message>
    <message>
        <source>The mark on the gauge and the dashed line show the peak.</source>
        <translation>Die Marke auf der Skala und die gestrichelte Linie zeigen das Maximum.</translation>
    </message>
    <message>
        <source>The message has {size} bytes, but the tag has room for {room}.</source>
        <translation>Die Nachricht hat {size} Bytes, der Transponder hat aber nur Platz für {room}.</translation>
    </message>
    <message>
        <source>The message is {n} byte too long for this tag.</source>
        <translation>Die Nachricht ist für diesen Transponder {n} Byte zu lang.</translation>
    </message>
    <message>
        <source>The message is {n} bytes too long for this tag.</source>
        <translation>Die Nachricht ist für diesen Transponder {n} Bytes zu lang.</translation>
    </message>
    <message>
        <source>The message needs {size} bytes; the tag has room for {room}.</source>
        <translation>Die Nachricht braucht {size} Bytes; der Transponder hat Platz für {room}.</translation>
    </message>
    <message>
        <source>The message replaces other data on the tag.</source>
        <translation>Die Nachricht ersetzt andere Daten auf dem Transponder.</translation>
    </message>
    <message>
        <source>The mirror is set to show the read counter, but the counter is switched off.</source>
        <translation>Die Spiegelung soll den Lesezähler zeigen, aber der Zähler ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>The mirror runs past the end of the data, so the chip does not show it.</source>
        <translation>Die Spiegelung reicht über das Ende der Daten hinaus; daher zeigt der Chip sie nicht.</translation>
    </message>
    <message>
        <source>the mode it starts in</source>
        <translation>Modus wie beim Einschalten</translation>
    </message>
    <message>
        <source>The modulation is 100 %, but these chips need 10 %: {names}.</source>
        <translation>Die Modulation beträgt 100 %, diese Chips brauchen aber 10 %: {names}.</translation>
    </message>
    <message>
        <source>The name is kept on this computer. The reader is not changed.</source>
        <translation>Der Name wird auf diesem Computer gespeichert. Der Leser wird nicht verändert.</translation>
    </message>
    <message>
        <source>The NDEF message is damaged from record {n} on.</source>
        <translation>Die NDEF-Nachricht ist ab Eintrag {n} beschädigt.</translation>
    </message>
    <message>
        <source>The NDEF message is protected against reading.</source>
        <translation>Die NDEF-Nachricht ist lesegeschützt.</translation>
    </message>
    <message>
        <source>The NDEF message is protected against writing.</source>
        <translation>Die NDEF-Nachricht ist schreibgeschützt.</translation>
    </message>
    <message>
        <source>The NDEF message may be cut off: its last record lacks the end flag.</source>
        <translation>Die NDEF-Nachricht ist vielleicht abgeschnitten: Ihrem letzten Eintrag fehlt die Endemarke.</translation>
    </message>
    <message>
        <source>The NDEF message may not have been written, and the tag may now be empty.</source>
        <translation>Die NDEF-Nachricht wurde möglicherweise nicht geschrieben, und der Transponder kann jetzt leer sein.</translation>
    </message>
    <message>
        <source>The NDEF record of type {type} is damaged.</source>
        <translation>Der NDEF-Eintrag vom Typ {type} ist beschädigt.</translation>
    </message>
    <message>
        <source>The nearest that it can send is {number}: {how}.</source>
        <translation>Am nächsten kommt {number}: {how}.</translation>
    </message>
    <message>
        <source>The new line settings are permanent, and the system that the reader is wired to must use them too. For RS-232 devices only.</source>
        <translation>Die neuen Schnittstellenparameter sind dauerhaft, und das angeschlossene System muss sie ebenfalls verwenden. Nur für RS-232-Geräte.</translation>
    </message>
    <message>
        <source>The new settings could not be added to the history.</source>
        <translation>Die neuen Einstellungen konnten nicht in den Verlauf aufgenommen werden.</translation>
    </message>
    <message>
        <source>The next tag that is shown here is compared with it.</source>
        <translation>Der nächste hier gezeigte Transponder wird damit verglichen.</translation>
    </message>
    <message>
        <source>The number is so short that a match may be a coincidence. Add a second card.</source>
        <translation>Die Nummer ist so kurz, dass ein Treffer Zufall sein kann. Nehmen Sie eine zweite Karte hinzu.</translation>
    </message>
    <message>
        <source>The number of its barcode</source>
        <translation>Die Nummer seines Barcodes</translation>
    </message>
    <message>
        <source>The number that is expected; once for each UID.</source>
        <translation>Die erwartete Nummer; einmal je UID.</translation>
    </message>
    <message>
        <source>The number that the door must send.</source>
        <translation>Die Nummer, die die Tür senden muss.</translation>
    </message>
    <message>
        <source>the number that the door sends</source>
        <translation>die Nummer, die die Tür sendet</translation>
    </message>
    <message>
        <source>The number was matched for another type of card.</source>
        <translation>Die Nummer wurde für einen anderen Kartentyp abgeglichen.</translation>
    </message>
    <message>
        <source>The old and the new settings are in the history, on Overview.</source>
        <translation>Die alten und die neuen Einstellungen stehen im Verlauf, in der Übersicht.</translation>
    </message>
    <message>
        <source>The old settings are back in the reader.</source>
        <translation>Der Leser hat wieder die alten Einstellungen.</translation>
    </message>
    <message>
        <source>The one type that the reader looks for on its own.</source>
        <translation>Der eine Typ, nach dem der Leser selbstständig sucht.</translation>
    </message>
    <message>
        <source>The one-time bits {bits} are set permanently.</source>
        <translation>Die OTP-Bits {bits} werden dauerhaft gesetzt.</translation>
    </message>
    <message>
        <source>The output cannot be written: {cause}.</source>
        <translation>Die Ausgabe lässt sich nicht schreiben: {cause}.</translation>
    </message>
    <message>
        <source>The part of the UID that is sent is the same on every badge of this make.</source>
        <translation>Der gesendete Teil der UID ist bei jedem Ausweis dieses Fabrikats gleich.</translation>
    </message>
    <message>
        <source>The password stays.</source>
        <translation>Das Passwort bleibt.</translation>
    </message>
    <message>
        <source>The password was not sent: it has {count} bytes, and this chip takes {size}.</source>
        <translation>Das Passwort wurde nicht gesendet: Es hat {count} Bytes, dieser Chip erwartet {size}.</translation>
    </message>
    <message>
        <source>The password was not sent: Tagbench cannot send it to this chip.</source>
        <translation>Das Passwort wurde nicht gesendet: Tagbench kann es diesem Chip nicht senden.</translation>
    </message>
    <message>
        <source>The password was not sent: this chip is not known to take one.</source>
        <translation>Das Passwort wurde nicht gesendet: Von diesem Chip ist nicht bekannt, dass er eines annimmt.</translation>
    </message>
    <message>
        <source>The passwords and application keys have been forgotten.</source>
        <translation>Die Passwörter und Anwendungsschlüssel wurden verworfen.</translation>
    </message>
    <message>
        <source>The pause ends after two idle minutes.</source>
        <translation>Nach zwei Minuten ohne Bedienung sendet er wieder.</translation>
    </message>
    <message>
        <source>The pause has ended after two idle minutes. The reader sends again.</source>
        <translation>Nach zwei Minuten ohne Bedienung sendet der Leser jetzt wieder.</translation>
    </message>
    <message>
        <source>The pause has ended.</source>
        <translation>Die Pause ist beendet.</translation>
    </message>
    <message>
        <source>The PC/SC service and its library are of different versions.</source>
        <translation>Der PC/SC-Dienst und seine Bibliothek haben verschiedene Versionen.</translation>
    </message>
    <message>
        <source>The PC/SC service denies this user access.</source>
        <translation>Der PC/SC-Dienst verweigert diesem Benutzer den Zugriff.</translation>
    </message>
    <message>
        <source>The PC/SC service does not answer.</source>
        <translation>Der PC/SC-Dienst antwortet nicht.</translation>
    </message>
    <message>
        <source>The PC/SC service has stopped.</source>
        <translation>Der PC/SC-Dienst wurde beendet.</translation>
    </message>
    <message>
        <source>The PC/SC service is not running.</source>
        <translation>Der PC/SC-Dienst läuft nicht.</translation>
    </message>
    <message>
        <source>The PC/SC service reports the error {code}.</source>
        <translation>Der PC/SC-Dienst meldet den Fehler {code}.</translation>
    </message>
    <message>
        <source>The peak is known once the value has risen and fallen again.</source>
        <translation>Das Maximum ist bekannt, sobald der Wert gestiegen und wieder gefallen ist.</translation>
    </message>
    <message>
        <source>the PIN or key is blocked</source>
        <translation>PIN oder Schlüssel gesperrt</translation>
    </message>
    <message>
        <source>The port is also open in: {programs}.</source>
        <translation>Der Port ist auch geöffnet in: {programs}.</translation>
    </message>
    <message>
        <source>The port {port} cannot run at these line settings.</source>
        <translation>Der Port {port} unterstützt diese Schnittstellenparameter nicht.</translation>
    </message>
    <message>
        <source>The port {port} cannot run at {line}.</source>
        <translation>Der Port {port} unterstützt {line} nicht.</translation>
    </message>
    <message>
        <source>The port {port} does not exist.</source>
        <translation>Den Port {port} gibt es nicht.</translation>
    </message>
    <message>
        <source>The port {port} has no RTS line.</source>
        <translation>Der Port {port} hat keine RTS-Leitung.</translation>
    </message>
    <message>
        <source>The port {port} is gone.</source>
        <translation>Der Port {port} ist nicht mehr vorhanden.</translation>
    </message>
    <message>
        <source>The port {port} is in use by another program.</source>
        <translation>Der Port {port} ist von einem anderen Programm belegt.</translation>
    </message>
    <message>
        <source>The port {port} is in use by {program}.</source>
        <translation>Der Port {port} ist von {program} belegt.</translation>
    </message>
    <message>
        <source>The port {port} was closed.</source>
        <translation>Der Port {port} wurde geschlossen.</translation>
    </message>
    <message>
        <source>The ports cannot be listed: {cause}.</source>
        <translation>Die Ports können nicht aufgelistet werden: {cause}.</translation>
    </message>
    <message>
        <source>The profile has different reserved bits. Add --with-reserved to write them too.</source>
        <translation>Das Profil hat andere reservierte Bits. Mit --with-reserved werden auch sie geschrieben.</translation>
    </message>
    <message>
        <source>The profile is for {theirs}, not for {ours}.</source>
        <translation>Das Profil ist für {theirs}, nicht für {ours}.</translation>
    </message>
    <message>
        <source>The profile leaves out some settings. The factory&apos;s values are assumed.</source>
        <translation>Im Profil fehlen einige Einstellungen. Dafür werden die Werkseinstellungen angenommen.</translation>
    </message>
    <message>
        <source>The proof failed</source>
        <translation>Die Prüfung ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>The radio chip starts with these values from now on. With wrong ones the reader no longer reads tags. Read and note the old bytes first.</source>
        <translation>Der Funkchip startet künftig mit diesen Werten. Mit falschen liest der Leser keine Transponder mehr. Lesen und notieren Sie zuerst die alten Bytes.</translation>
    </message>
    <message>
        <source>the radio exchange failed</source>
        <translation>die Funkübertragung ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>The read is incomplete: block {n} is missing.</source>
        <translation>Unvollständig gelesen: Block {n} fehlt.</translation>
    </message>
    <message>
        <source>The read is incomplete: blocks {n} are missing.</source>
        <translation>Unvollständig gelesen: Die Blöcke {n} fehlen.</translation>
    </message>
    <message>
        <source>The reader answers after 100 ms.</source>
        <translation>Der Leser antwortet nach 100 ms.</translation>
    </message>
    <message>
        <source>The reader answers after 250 ms.</source>
        <translation>Der Leser antwortet nach 250 ms.</translation>
    </message>
    <message>
        <source>The reader answers after 500 ms.</source>
        <translation>Der Leser antwortet nach 500 ms.</translation>
    </message>
    <message>
        <source>The reader answers every query that its firmware has.</source>
        <translation>Der Leser beantwortet jede Abfrage, die seine Firmware kennt.</translation>
    </message>
    <message>
        <source>The reader answers every query.</source>
        <translation>Der Leser beantwortet jede Abfrage.</translation>
    </message>
    <message>
        <source>The reader cannot tell this setting. It beeps again after it was unplugged.</source>
        <translation>Der Leser kann diese Einstellung nicht mitteilen. Nach dem Ausstecken piept er wieder.</translation>
    </message>
    <message>
        <source>the reader did not accept the password</source>
        <translation>der Leser hat das Passwort nicht angenommen</translation>
    </message>
    <message>
        <source>The reader did not confirm these settings: {names}.</source>
        <translation>Der Leser hat diese Einstellungen nicht bestätigt: {names}.</translation>
    </message>
    <message>
        <source>The reader did not return block {n} as requested.</source>
        <translation>Der Leser hat Block {n} nicht wie angefragt geliefert.</translation>
    </message>
    <message>
        <source>The reader did not return blocks {n} as requested.</source>
        <translation>Der Leser hat die Blöcke {n} nicht wie angefragt geliefert.</translation>
    </message>
    <message>
        <source>The reader did not return these settings: {blocks}.</source>
        <translation>Der Leser hat diese Einstellungen nicht geliefert: {blocks}.</translation>
    </message>
    <message>
        <source>The reader does not answer.</source>
        <translation>Der Leser antwortet nicht.</translation>
    </message>
    <message>
        <source>the reader does not have this command</source>
        <translation>der Leser kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>the reader does not have this command, or not now</source>
        <translation>der Leser kennt diesen Befehl nicht oder erlaubt ihn gerade nicht</translation>
    </message>
    <message>
        <source>the reader does not have this value, or refuses it ({code:04X})</source>
        <translation>der Leser hat diesen Wert nicht oder lehnt ihn ab ({code:04X})</translation>
    </message>
    <message>
        <source>The reader does not look for {type} tags.</source>
        <translation>Der Leser sucht nicht nach Transpondern des Typs {type}.</translation>
    </message>
    <message>
        <source>the reader does not take this length</source>
        <translation>der Leser nimmt diese Länge nicht an</translation>
    </message>
    <message>
        <source>The reader does this by itself, whatever program uses it.</source>
        <translation>Das tut der Leser von selbst, gleich welches Programm ihn nutzt.</translation>
    </message>
    <message>
        <source>The reader flashes and beeps, so that you can tell which it is.</source>
        <translation>Der Leser blinkt und piept, damit Sie ihn erkennen.</translation>
    </message>
    <message>
        <source>The reader goes on polling.</source>
        <translation>Der Leser sucht weiter.</translation>
    </message>
    <message>
        <source>The reader has accepted the key: {place}.</source>
        <translation>Der Leser hat den Schlüssel angenommen: {place}.</translation>
    </message>
    <message>
        <source>The reader has been commissioned since the last test.</source>
        <translation>Der Leser wurde seit dem letzten Test in Betrieb genommen.</translation>
    </message>
    <message>
        <source>The reader has been silent since the last test, as during a restart or a swap.</source>
        <translation>Der Leser hat seit dem letzten Test zeitweise nicht geantwortet, wie bei einem Neustart oder Tausch.</translation>
    </message>
    <message>
        <source>The reader has changed since the last check.</source>
        <translation>Der Leser hat sich seit der letzten Prüfung geändert.</translation>
    </message>
    <message>
        <source>The reader has its old setting again.</source>
        <translation>Der Leser hat wieder seine bisherige Einstellung.</translation>
    </message>
    <message>
        <source>The reader has not started with its new line settings.</source>
        <translation>Der Leser ist nicht mit den neuen Schnittstellenparametern gestartet.</translation>
    </message>
    <message>
        <source>The reader has several ways to send this card, and its key decides between them.</source>
        <translation>Der Leser kann diese Karte auf mehrere Arten senden, und sein Schlüssel entscheidet darüber.</translation>
    </message>
    <message>
        <source>The reader has these settings already.</source>
        <translation>Der Leser hat diese Einstellungen bereits.</translation>
    </message>
    <message>
        <source>The reader has these settings now.</source>
        <translation>Der Leser hat jetzt diese Einstellungen.</translation>
    </message>
    <message>
        <source>The reader held these, though its manual does not allow them.</source>
        <translation>Diese Werte standen im Leser, obwohl sein Handbuch sie nicht erlaubt.</translation>
    </message>
    <message>
        <source>The reader ignores the noise that a card makes while it computes.</source>
        <translation>Der Leser ignoriert die Störungen, die eine Karte beim Rechnen erzeugt.</translation>
    </message>
    <message>
        <source>the reader is disconnected</source>
        <translation>der Leser ist getrennt</translation>
    </message>
    <message>
        <source>The reader is not paused now. It is paused again when you next work with tags.</source>
        <translation>Der Leser ist gerade nicht angehalten. Sobald Sie mit Transpondern arbeiten, wird er wieder angehalten.</translation>
    </message>
    <message>
        <source>the reader is overheated, and has switched its field off</source>
        <translation>der Leser ist überhitzt und hat sein Feld abgeschaltet</translation>
    </message>
    <message>
        <source>The reader is paused while the badge is read. Then it sends the badge, which may open the door.</source>
        <translation>Der Leser wird angehalten, während der Ausweis gelesen wird. Danach sendet er den Ausweis, was die Tür öffnen kann.</translation>
    </message>
    <message>
        <source>The reader is set for one tag at a time: a second one hides both.</source>
        <translation>Der Leser ist auf einzelne Transponder eingestellt: Ein zweiter verdeckt beide.</translation>
    </message>
    <message>
        <source>The reader is set to send block {number}, which this card does not have.</source>
        <translation>Der Leser soll Block {number} senden, den diese Karte nicht hat.</translation>
    </message>
    <message>
        <source>The reader is set to send blocks, and this card has none that it can read.</source>
        <translation>Der Leser soll Blöcke senden, aber diese Karte hat keine, die er lesen kann.</translation>
    </message>
    <message>
        <source>The reader is set up, but its door has not been tested</source>
        <translation>Der Leser ist eingerichtet, aber seine Tür ist nicht getestet</translation>
    </message>
    <message>
        <source>The reader is still paused.</source>
        <translation>Der Leser ist noch angehalten.</translation>
    </message>
    <message>
        <source>The reader is still paused. Connect again, and it resumes.</source>
        <translation>Der Leser ist noch angehalten. Verbinden Sie ihn erneut, dann sendet er wieder.</translation>
    </message>
    <message>
        <source>The reader keeps its own address and line settings, unless you tick this.</source>
        <translation>Ohne dieses Häkchen behält der Leser seine Adresse und seine Schnittstellenparameter.</translation>
    </message>
    <message>
        <source>The reader keeps this setting permanently, and no backup is made.</source>
        <translation>Der Leser behält diese Einstellung dauerhaft, und es wird keine Sicherung angelegt.</translation>
    </message>
    <message>
        <source>The reader listed a tag in a form that the manual does not describe.</source>
        <translation>Der Leser hat einen Transponder in einer Form gemeldet, die das Handbuch nicht nennt.</translation>
    </message>
    <message>
        <source>The reader looks for each in turn, with settings of its own.</source>
        <translation>Der Leser sucht der Reihe nach jeden, mit eigenen Einstellungen.</translation>
    </message>
    <message>
        <source>The reader looks for tags by itself. Without it, no program sees any tag.</source>
        <translation>Der Leser sucht von selbst nach Transpondern. Ohne das sieht kein Programm einen Transponder.</translation>
    </message>
    <message>
        <source>The reader looks for tags of this type.</source>
        <translation>Der Leser sucht nach Transpondern dieses Typs.</translation>
    </message>
    <message>
        <source>The reader may send a wrong number, or none. Save again to finish.</source>
        <translation>Der Leser sendet möglicherweise eine falsche Nummer oder gar keine. Speichern Sie erneut.</translation>
    </message>
    <message>
        <source>The reader may still be paused, so that no card opens the door. Connect again, and it resumes.</source>
        <translation>Der Leser ist vielleicht noch angehalten, sodass keine Karte die Tür öffnet. Verbinden Sie erneut, dann sendet er wieder.</translation>
    </message>
    <message>
        <source>The reader needs the key of sector {sector}. Its keys cannot be read, and this one was not tried.</source>
        <translation>Der Leser braucht den Schlüssel von Sektor {sector}. Seine Schlüssel sind nicht lesbar, und dieser wurde nicht ausprobiert.</translation>
    </message>
    <message>
        <source>The reader no longer has these settings. Different now: {names}.</source>
        <translation>Der Leser hat diese Einstellungen nicht mehr. Jetzt anders: {names}.</translation>
    </message>
    <message>
        <source>The reader no longer returns its block {block}.</source>
        <translation>Der Leser liefert seinen Block {block} nicht mehr.</translation>
    </message>
    <message>
        <source>The reader on {port} does not answer.</source>
        <translation>Der Leser an {port} antwortet nicht.</translation>
    </message>
    <message>
        <source>The reader presents this tag as a memory tag.</source>
        <translation>Der Leser stellt diesen Transponder als Speichertransponder dar.</translation>
    </message>
    <message>
        <source>The reader receives nothing for 10 ms after it answers.</source>
        <translation>Der Leser empfängt nach seiner Antwort 10 ms lang nichts.</translation>
    </message>
    <message>
        <source>The reader receives nothing for 2 ms after it answers.</source>
        <translation>Der Leser empfängt nach seiner Antwort 2 ms lang nichts.</translation>
    </message>
    <message>
        <source>the reader reports a failure, without a reason</source>
        <translation>der Leser meldet einen Fehler, ohne Grund</translation>
    </message>
    <message>
        <source>The reader reports none.</source>
        <translation>Der Leser meldet keine.</translation>
    </message>
    <message>
        <source>The reader sees {uids}.</source>
        <translation>Der Leser erkennt {uids}.</translation>
    </message>
    <message>
        <source>The reader sends 34 bits, not {n}. Set the door system to 34 bits, with the last {card} data bits as the card number.</source>
        <translation>Der Leser sendet 34 Bit, nicht {n}. Stellen Sie die Zutrittskontrolle auf 34 Bit ein, mit den letzten {card} Datenbits als Kartennummer.</translation>
    </message>
    <message>
        <source>The reader sends a wrong number, or none</source>
        <translation>Der Leser sendet eine falsche oder keine Nummer</translation>
    </message>
    <message>
        <source>The reader sends each tag on its own, as door systems expect.</source>
        <translation>Der Leser sendet jeden Transponder selbstständig, wie es Zutrittskontrollen erwarten.</translation>
    </message>
    <message>
        <source>The reader sends each tag&apos;s UID on its own.</source>
        <translation>Der Leser sendet die UID jedes Transponders selbstständig.</translation>
    </message>
    <message>
        <source>The reader sends its inputs on the serial line on its own.</source>
        <translation>Der Leser sendet seine Eingänge selbstständig über die serielle Schnittstelle.</translation>
    </message>
    <message>
        <source>The reader sends the whole number; the door system must keep its last {count} digits.</source>
        <translation>Der Leser sendet die ganze Nummer; die Zutrittskontrolle muss ihre letzten {count} Ziffern verwenden.</translation>
    </message>
    <message>
        <source>The reader sent nothing for this card.</source>
        <translation>Der Leser hat für diese Karte nichts gesendet.</translation>
    </message>
    <message>
        <source>The reader sent what was expected. Now check a second card.</source>
        <translation>Der Leser hat das Erwartete gesendet. Prüfen Sie jetzt eine zweite Karte.</translation>
    </message>
    <message>
        <source>The reader sent {received}, but {expected} was expected.</source>
        <translation>Der Leser hat {received} gesendet, erwartet war {expected}.</translation>
    </message>
    <message>
        <source>The reader sent: {text}</source>
        <translation>Der Leser hat gesendet: {text}</translation>
    </message>
    <message>
        <source>The reader shows that the host has stopped talking to it.</source>
        <translation>Der Leser zeigt an, dass der Host ihn nicht mehr anspricht.</translation>
    </message>
    <message>
        <source>The reader starts again with the settings in its EEPROM. Settings that are only in RAM are lost.</source>
        <translation>Der Leser startet mit den Einstellungen aus seinem EEPROM neu. Was nur im RAM steht, geht verloren.</translation>
    </message>
    <message>
        <source>The reader stayed silent, though its settings give no reason for that.</source>
        <translation>Der Leser blieb stumm, obwohl seine Einstellungen keinen Grund dafür geben.</translation>
    </message>
    <message>
        <source>The reader stayed silent.</source>
        <translation>Der Leser blieb stumm.</translation>
    </message>
    <message>
        <source>The reader stayed silent. Most likely its key does not open the badge: store the right one with “Reader keys…”.</source>
        <translation>Der Leser blieb stumm. Wahrscheinlich öffnet sein Schlüssel den Ausweis nicht: Speichern Sie den richtigen mit „Leserschlüssel…“.</translation>
    </message>
    <message>
        <source>The reader stays in scan mode, though that is switched off in its RAM.</source>
        <translation>Der Leser bleibt im Scan-Modus, obwohl dieser in seinem RAM ausgeschaltet ist.</translation>
    </message>
    <message>
        <source>The reader takes at most {most} block of the {chip} in one command.</source>
        <translation>Der Leser nimmt höchstens {most} Block des {chip} in einem Befehl an.</translation>
    </message>
    <message>
        <source>The reader takes at most {most} blocks of the {chip} in one command.</source>
        <translation>Der Leser nimmt höchstens {most} Blöcke des {chip} in einem Befehl an.</translation>
    </message>
    <message>
        <source>The reader uses key {used}, but only key {needed} may read block {n}.</source>
        <translation>Der Leser verwendet Schlüssel {used}, aber nur Schlüssel {needed} darf Block {n} lesen.</translation>
    </message>
    <message>
        <source>The reader waits for new firmware and answers nothing else until its power is switched off and on.</source>
        <translation>Der Leser wartet auf neue Firmware und antwortet auf nichts anderes, bis er aus- und eingeschaltet wird.</translation>
    </message>
    <message>
        <source>the reader warns of its radio field</source>
        <translation>der Leser meldet eine HF-Warnung</translation>
    </message>
    <message>
        <source>The reader was disconnected since the last test.</source>
        <translation>Der Leser war seit der letzten Prüfung getrennt.</translation>
    </message>
    <message>
        <source>The reader was not heard. It may not be sending, or look for another type of tag.</source>
        <translation>Vom Leser wurde nichts empfangen. Möglicherweise sendet er nicht oder sucht einen anderen Transpondertyp.</translation>
    </message>
    <message>
        <source>The reader was not heard. It may send a badge only as that arrives.</source>
        <translation>Vom Leser wurde nichts empfangen. Möglicherweise sendet er einen Ausweis nur beim Auflegen.</translation>
    </message>
    <message>
        <source>The reader was swapped or changed after the review, so nothing was written to it.</source>
        <translation>Der Leser wurde nach der Durchsicht getauscht oder verändert. Deshalb wurde nichts geschrieben.</translation>
    </message>
    <message>
        <source>The reader will be restarted, and Tagbench will reconnect.</source>
        <translation>Der Leser wird neu gestartet, und Tagbench verbindet sich wieder.</translation>
    </message>
    <message>
        <source>The reader {name} is unplugged.</source>
        <translation>Der Leser {name} ist ausgesteckt.</translation>
    </message>
    <message>
        <source>The reader&apos;s AFI filter asks for family 0x{afi:02X}, and this badge&apos;s family is not known.</source>
        <translation>Der AFI-Filter des Lesers verlangt die Familie 0x{afi:02X}, und die Familie dieses Ausweises ist unbekannt.</translation>
    </message>
    <message>
        <source>The reader&apos;s AFI filter asks for family 0x{afi:02X}, which hides this badge.</source>
        <translation>Der AFI-Filter des Lesers verlangt die Familie 0x{afi:02X} und blendet damit diesen Ausweis aus.</translation>
    </message>
    <message>
        <source>The reader&apos;s answer appears here, field by field.</source>
        <translation>Hier erscheint die Antwort des Lesers, Feld für Feld.</translation>
    </message>
    <message>
        <source>the reader&apos;s answer is empty</source>
        <translation>die Antwort des Lesers ist leer</translation>
    </message>
    <message>
        <source>the reader&apos;s EEPROM has failed its check</source>
        <translation>die Prüfung des Leser-EEPROMs ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>The reader&apos;s inventory did not show which chip this card has.</source>
        <translation>Aus dem Inventory des Lesers geht nicht hervor, welchen Chip diese Karte hat.</translation>
    </message>
    <message>
        <source>The reader&apos;s key</source>
        <translation>Schlüssel des Lesers</translation>
    </message>
    <message>
        <source>The reader&apos;s key does not open sector {sector}.</source>
        <translation>Der Schlüssel des Lesers öffnet Sektor {sector} nicht.</translation>
    </message>
    <message>
        <source>The reader&apos;s key {slot} (type {kind}) does not open sector {sector}.</source>
        <translation>Schlüssel {slot} (Typ {kind}) des Lesers öffnet Sektor {sector} nicht.</translation>
    </message>
    <message>
        <source>The reader&apos;s keys cannot be read: it is taken to have the factory key.</source>
        <translation>Die Schlüssel des Lesers sind nicht lesbar: Angenommen wird der Werksschlüssel.</translation>
    </message>
    <message>
        <source>The reader&apos;s number format is not a known one.</source>
        <translation>Das Zahlenformat des Lesers ist nicht bekannt.</translation>
    </message>
    <message>
        <source>The reader&apos;s password has {size} bytes, not {count}.</source>
        <translation>Das Passwort des Lesers hat {size} Bytes, nicht {count}.</translation>
    </message>
    <message>
        <source>The reader&apos;s serial port disappears. Tagbench cannot reach a reader in HID mode, nor switch it back: that needs the maker&apos;s own tool.</source>
        <translation>Der serielle Port des Lesers verschwindet. Tagbench kann einen Leser im HID-Modus weder erreichen noch zurückschalten: Das geht nur mit dem Programm des Herstellers.</translation>
    </message>
    <message>
        <source>The reader&apos;s setting “{block}” does not have the known length.</source>
        <translation>Die Einstellung „{block}“ des Lesers hat nicht die bekannte Länge.</translation>
    </message>
    <message>
        <source>the reader&apos;s slot {n}</source>
        <translation>Platz {n} des Lesers</translation>
    </message>
    <message>
        <source>The receiver threshold is set by hand, to {n}.</source>
        <translation>Die Empfangsschwelle ist von Hand auf {n} gesetzt.</translation>
    </message>
    <message>
        <source>The record of a temporary change to a reader cannot be read.</source>
        <translation>Der Vermerk über eine vorübergehende Änderung an einem Leser ist nicht lesbar.</translation>
    </message>
    <message>
        <source>The relay may open a door.</source>
        <translation>Das Relais kann eine Tür öffnen.</translation>
    </message>
    <message>
        <source>The report is on the clipboard. It holds no keys.</source>
        <translation>Der Bericht liegt in der Zwischenablage. Er enthält keine Schlüssel.</translation>
    </message>
    <message>
        <source>The report would be incomplete.</source>
        <translation>Das Protokoll wäre unvollständig.</translation>
    </message>
    <message>
        <source>the request arrived with a bad checksum</source>
        <translation>die Anfrage kam mit falscher Prüfsumme an</translation>
    </message>
    <message>
        <source>The request character &lt;STX&gt; also begins every command.</source>
        <translation>Mit dem Anfragezeichen &lt;STX&gt; beginnt auch jeder Befehl.</translation>
    </message>
    <message>
        <source>The result does not fit into a value block.</source>
        <translation>Das Ergebnis passt nicht in einen Wertblock.</translation>
    </message>
    <message>
        <source>The review is still open</source>
        <translation>Die Durchsicht ist noch offen</translation>
    </message>
    <message>
        <source>The RF field may be off. Connect again to switch it on.</source>
        <translation>Das HF-Feld ist vielleicht aus. Verbinden Sie erneut, um es einzuschalten.</translation>
    </message>
    <message>
        <source>The RF field seems to have been off: with it on, the tag answers.</source>
        <translation>Das HF-Feld war anscheinend aus: Mit eingeschaltetem Feld antwortet der Transponder.</translation>
    </message>
    <message>
        <source>The rows will be shown here.</source>
        <translation>Hier erscheinen die Zeilen.</translation>
    </message>
    <message>
        <source>The same bytes mean other things on another model. Save a profile from this one.</source>
        <translation>Dieselben Bytes bedeuten bei einem anderen Modell etwas anderes. Speichern Sie ein Profil von diesem Modell.</translation>
    </message>
    <message>
        <source>The same keys open these blocks on the first card only: {n}.</source>
        <translation>Dieselben Schlüssel öffnen diese Blöcke nur auf der ersten Karte: {n}.</translation>
    </message>
    <message>
        <source>The same keys open these blocks on the second card only: {n}.</source>
        <translation>Dieselben Schlüssel öffnen diese Blöcke nur auf der zweiten Karte: {n}.</translation>
    </message>
    <message>
        <source>The saved settings send a wrong number, or none, for these cards. The corrected ones were proved with both.</source>
        <translation>Mit den gespeicherten Einstellungen sendet der Leser für diese Karten eine falsche oder keine Nummer. Die korrigierten Einstellungen wurden mit beiden Karten geprüft.</translation>
    </message>
    <message>
        <source>The search for {standard} tags failed. {cause}</source>
        <translation>Die Suche nach Transpondern ({standard}) ist fehlgeschlagen. {cause}</translation>
    </message>
    <message>
        <source>The sector does not open with both of its new keys.</source>
        <translation>Der Sektor lässt sich nicht mit beiden neuen Schlüsseln öffnen.</translation>
    </message>
    <message>
        <source>The sector&apos;s keys can never be changed again.</source>
        <translation>Die Schlüssel des Sektors können nie wieder geändert werden.</translation>
    </message>
    <message>
        <source>The selected rows</source>
        <translation>Die markierten Zeilen</translation>
    </message>
    <message>
        <source>the selected tag</source>
        <translation>selektierter Transponder</translation>
    </message>
    <message>
        <source>The service lists: {names}.</source>
        <translation>Der Dienst führt auf: {names}.</translation>
    </message>
    <message>
        <source>The service notices a tag&apos;s coming or going after 0.4 s.</source>
        <translation>Der Dienst bemerkt das Auflegen oder Abnehmen erst nach 0,4 s.</translation>
    </message>
    <message>
        <source>The setting “{name}” is not known.</source>
        <translation>Die Einstellung „{name}“ ist unbekannt.</translation>
    </message>
    <message>
        <source>The settings appear once they are read.</source>
        <translation>Die Einstellungen erscheinen, sobald sie gelesen sind.</translation>
    </message>
    <message>
        <source>The settings can be read.</source>
        <translation>Die Einstellungen sind lesbar.</translation>
    </message>
    <message>
        <source>The settings could not be read</source>
        <translation>Die Einstellungen konnten nicht gelesen werden</translation>
    </message>
    <message>
        <source>The settings did not read back as they were written.</source>
        <translation>Die zurückgelesenen Einstellungen weichen von den geschriebenen ab.</translation>
    </message>
    <message>
        <source>The settings have changed since the last test.</source>
        <translation>Die Einstellungen haben sich seit der letzten Prüfung geändert.</translation>
    </message>
    <message>
        <source>The settings have not been read</source>
        <translation>Die Einstellungen wurden nicht gelesen</translation>
    </message>
    <message>
        <source>The settings of a {model} do not fit this reader.</source>
        <translation>Die Einstellungen eines {model} passen nicht zu diesem Leser.</translation>
    </message>
    <message>
        <source>The settings were not all written</source>
        <translation>Nicht alle Einstellungen wurden geschrieben</translation>
    </message>
    <message>
        <source>The settings were not taken over.</source>
        <translation>Die Einstellungen wurden nicht übernommen.</translation>
    </message>
    <message>
        <source>The share of bad answers.</source>
        <translation>Der Anteil gestörter Antworten.</translation>
    </message>
    <message>
        <source>The signature is not kept.</source>
        <translation>Die Signatur wird nicht gespeichert.</translation>
    </message>
    <message>
        <source>The simulated badge&apos;s key is filled in.</source>
        <translation>Der Schlüssel des simulierten Ausweises ist eingetragen.</translation>
    </message>
    <message>
        <source>The simulated {model} has no quirk “{name}”.</source>
        <translation>Der simulierte {model} hat keine Eigenheit „{name}“.</translation>
    </message>
    <message>
        <source>The size of the {chip} must be read from a tag.</source>
        <translation>Die Größe des {chip} muss von einem Transponder gelesen werden.</translation>
    </message>
    <message>
        <source>The state of “{output}” is unknown.</source>
        <translation>Der Zustand von „{output}“ ist unbekannt.</translation>
    </message>
    <message>
        <source>The stated length of the NDEF message exceeds its file.</source>
        <translation>Die angegebene Länge der NDEF-Nachricht übersteigt die Dateigröße.</translation>
    </message>
    <message>
        <source>the tag</source>
        <translation>Transponder</translation>
    </message>
    <message>
        <source>The tag accepted the password, but does not appear in the inventory.</source>
        <translation>Der Transponder hat das Passwort angenommen, erscheint aber nicht im Inventory.</translation>
    </message>
    <message>
        <source>The tag acknowledged the lock; it could not be checked.</source>
        <translation>Der Transponder hat die Sperre bestätigt; prüfen ließ sie sich nicht.</translation>
    </message>
    <message>
        <source>The tag acknowledged the new password, but did not confirm it when it was sent. It is unknown which password the tag has.</source>
        <translation>Der Transponder hat das Schreiben des neuen Passworts quittiert, es beim Senden aber nicht bestätigt. Es ist unbekannt, welches Passwort er hat.</translation>
    </message>
    <message>
        <source>The tag answers with a different PACK from the one written.</source>
        <translation>Der Transponder antwortet mit einem anderen PACK als dem geschriebenen.</translation>
    </message>
    <message>
        <source>The tag asks for no password.</source>
        <translation>Der Transponder verlangt kein Passwort.</translation>
    </message>
    <message>
        <source>The tag can be read: {chip}.</source>
        <translation>Der Transponder lässt sich lesen: {chip}.</translation>
    </message>
    <message>
        <source>the tag could not set the lock</source>
        <translation>der Transponder konnte die Sperre nicht setzen</translation>
    </message>
    <message>
        <source>the tag could not store the data</source>
        <translation>der Transponder konnte die Daten nicht speichern</translation>
    </message>
    <message>
        <source>The tag did not accept block {number}.</source>
        <translation>Der Transponder hat Block {number} nicht angenommen.</translation>
    </message>
    <message>
        <source>the tag did not accept the key</source>
        <translation>der Transponder hat den Schlüssel abgelehnt</translation>
    </message>
    <message>
        <source>The tag did not accept the {name}. It may be locked.</source>
        <translation>Der Transponder hat die {name} nicht angenommen. Vielleicht ist sie gesperrt.</translation>
    </message>
    <message>
        <source>The tag did not answer when asked for block {n}. Some chips refuse a block that way.</source>
        <translation>Der Transponder hat auf die Anfrage nach Block {n} nicht geantwortet. Manche Chips verweigern einen Block auf diese Weise.</translation>
    </message>
    <message>
        <source>The tag did not answer when asked for blocks {n}. Some chips refuse a block that way.</source>
        <translation>Der Transponder hat auf die Anfrage nach den Blöcken {n} nicht geantwortet. Manche Chips verweigern einen Block auf diese Weise.</translation>
    </message>
    <message>
        <source>The tag did not change its EAS.</source>
        <translation>Der Transponder hat sein EAS nicht geändert.</translation>
    </message>
    <message>
        <source>The tag did not change what its password protects.</source>
        <translation>Der Transponder hat nicht geändert, was sein Passwort schützt.</translation>
    </message>
    <message>
        <source>The tag did not confirm password {n}.</source>
        <translation>Der Transponder hat Passwort {n} nicht bestätigt.</translation>
    </message>
    <message>
        <source>The tag did not confirm the configuration password.</source>
        <translation>Der Transponder hat das Konfigurationspasswort nicht bestätigt.</translation>
    </message>
    <message>
        <source>The tag did not confirm the EAS/AFI password.</source>
        <translation>Der Transponder hat das EAS/AFI-Passwort nicht bestätigt.</translation>
    </message>
    <message>
        <source>The tag did not confirm the new password. It may have the old or the new one.</source>
        <translation>Der Transponder hat das neue Passwort nicht bestätigt. Er kann das alte oder das neue haben.</translation>
    </message>
    <message>
        <source>The tag did not confirm the password: it is wrong, the tag has locked itself after too many wrong ones, or the answer was lost. It is not sent again automatically.</source>
        <translation>Der Transponder hat das Passwort nicht bestätigt: Es ist falsch, er hat sich nach zu vielen falschen gesperrt, oder die Antwort ging verloren. Es wird nicht automatisch erneut gesendet.</translation>
    </message>
    <message>
        <source>The tag did not confirm the privacy password.</source>
        <translation>Der Transponder hat das Privacy-Passwort nicht bestätigt.</translation>
    </message>
    <message>
        <source>The tag did not confirm the read password.</source>
        <translation>Der Transponder hat das Lesepasswort nicht bestätigt.</translation>
    </message>
    <message>
        <source>The tag did not confirm the write password.</source>
        <translation>Der Transponder hat das Schreibpasswort nicht bestätigt.</translation>
    </message>
    <message>
        <source>The tag did not lock its {name}: it can still be written.</source>
        <translation>Der Transponder hat {name} nicht gesperrt: Das Feld lässt sich weiter beschreiben.</translation>
    </message>
    <message>
        <source>The tag did not lock these blocks: {n}.</source>
        <translation>Der Transponder hat diese Blöcke nicht gesperrt: {n}.</translation>
    </message>
    <message>
        <source>The tag did not report whether its EAS is on.</source>
        <translation>Der Transponder hat nicht gemeldet, ob sein EAS eingeschaltet ist.</translation>
    </message>
    <message>
        <source>the tag did not take the data</source>
        <translation>der Transponder hat die Daten nicht angenommen</translation>
    </message>
    <message>
        <source>The tag did not take the new password.</source>
        <translation>Der Transponder hat das neue Passwort nicht angenommen.</translation>
    </message>
    <message>
        <source>the tag did not understand the request</source>
        <translation>der Transponder hat die Anfrage nicht verstanden</translation>
    </message>
    <message>
        <source>the tag does not have this command</source>
        <translation>der Transponder kennt diesen Befehl nicht</translation>
    </message>
    <message>
        <source>The tag does not report its size; it was read up to the first block that it refused.</source>
        <translation>Der Transponder meldet seine Größe nicht; er wurde bis zum ersten abgelehnten Block gelesen.</translation>
    </message>
    <message>
        <source>The tag had acknowledged block {n}.</source>
        <translation>Der Transponder hatte Block {n} quittiert.</translation>
    </message>
    <message>
        <source>The tag had acknowledged blocks {n}.</source>
        <translation>Der Transponder hatte die Blöcke {n} quittiert.</translation>
    </message>
    <message>
        <source>The tag has acknowledged the change, but not all of it can be read back.</source>
        <translation>Der Transponder hat die Änderung quittiert, aber nicht alles lässt sich zurücklesen.</translation>
    </message>
    <message>
        <source>The tag has no block {blocks}.</source>
        <translation>Der Transponder hat keinen Block {blocks}.</translation>
    </message>
    <message>
        <source>The tag has no blocks {blocks}.</source>
        <translation>Der Transponder hat die Blöcke {blocks} nicht.</translation>
    </message>
    <message>
        <source>The tag has no password.</source>
        <translation>Der Transponder hat kein Passwort.</translation>
    </message>
    <message>
        <source>The tag is backed up first, and each block is read back.</source>
        <translation>Der Transponder wird zuerst gesichert, und jeder Block wird zurückgelesen.</translation>
    </message>
    <message>
        <source>The tag is changed at once.</source>
        <translation>Der Transponder wird sofort geändert.</translation>
    </message>
    <message>
        <source>The tag is formatted for NDEF, but has no NDEF message.</source>
        <translation>Der Transponder ist für NDEF formatiert, enthält aber keine NDEF-Nachricht.</translation>
    </message>
    <message>
        <source>The tag is read-only, permanently.</source>
        <translation>Der Transponder ist dauerhaft schreibgeschützt.</translation>
    </message>
    <message>
        <source>The tag may be without protection at present.</source>
        <translation>Der Transponder ist zurzeit möglicherweise ungeschützt.</translation>
    </message>
    <message>
        <source>The tag mirrors its UID or counter into these pages. The mirror is switched off.</source>
        <translation>Der Transponder spiegelt seine UID oder seinen Zähler in diese Seiten. Die Spiegelung wird ausgeschaltet.</translation>
    </message>
    <message>
        <source>The tag needed no change.</source>
        <translation>Am Transponder war nichts zu ändern.</translation>
    </message>
    <message>
        <source>the tag needs the other setting of the option flag</source>
        <translation>der Transponder braucht das Option-Flag anders gesetzt</translation>
    </message>
    <message>
        <source>The tag on the reader is the first to be written.</source>
        <translation>Der aufliegende Transponder wird als erster geschrieben.</translation>
    </message>
    <message>
        <source>The tag reads in {percent:.0f} % of the latest tries</source>
        <translation>Der Transponder wird bei {percent:.0f} % der letzten Versuche gelesen</translation>
    </message>
    <message>
        <source>The tag refused block {n}, or its answer was damaged on the air: this reader reports both alike.</source>
        <translation>Der Transponder hat Block {n} verweigert, oder seine Antwort wurde auf der Funkstrecke gestört: Dieser Leser meldet beides gleich.</translation>
    </message>
    <message>
        <source>The tag refused block {n}. It may need a password.</source>
        <translation>Der Transponder hat Block {n} verweigert. Vielleicht braucht er ein Passwort.</translation>
    </message>
    <message>
        <source>The tag refused blocks {n}, or its answers were damaged on the air: this reader reports both alike.</source>
        <translation>Der Transponder hat die Blöcke {n} verweigert, oder seine Antworten wurden auf der Funkstrecke gestört: Dieser Leser meldet beides gleich.</translation>
    </message>
    <message>
        <source>The tag refused blocks {n}. It may need a password.</source>
        <translation>Der Transponder hat die Blöcke {n} verweigert. Vielleicht braucht er ein Passwort.</translation>
    </message>
    <message>
        <source>The tag refused command {command} with error code {code}.</source>
        <translation>Der Transponder hat den Befehl {command} mit dem Fehlercode {code} abgelehnt.</translation>
    </message>
    <message>
        <source>The tag refused to give out block {n}.</source>
        <translation>Der Transponder hat Block {n} nicht herausgegeben.</translation>
    </message>
    <message>
        <source>the tag refused, or its answer did not arrive ({code:04X})</source>
        <translation>der Transponder hat abgelehnt, oder seine Antwort kam nicht an ({code:04X})</translation>
    </message>
    <message>
        <source>the tag refused, without a reason</source>
        <translation>der Transponder hat ohne Begründung abgelehnt</translation>
    </message>
    <message>
        <source>The tag took every change, but cannot be asked about all of them here.</source>
        <translation>Der Transponder hat jede Änderung angenommen, doch nicht alle lassen sich hier abfragen.</translation>
    </message>
    <message>
        <source>the tag wants a key or password for this</source>
        <translation>der Transponder verlangt dafür einen Schlüssel oder ein Passwort</translation>
    </message>
    <message>
        <source>The tag was read up to the first block that it refused. Secured sectors beyond that need a SAM.</source>
        <translation>Der Transponder wurde bis zum ersten abgelehnten Block gelesen. Gesicherte Sektoren dahinter brauchen ein SAM.</translation>
    </message>
    <message>
        <source>the tag with this UID</source>
        <translation>Transponder mit dieser UID</translation>
    </message>
    <message>
        <source>The tag {uid} has left privacy mode.</source>
        <translation>Der Transponder {uid} hat den Privacy-Modus verlassen.</translation>
    </message>
    <message>
        <source>The tag {uid} is not on the reader.</source>
        <translation>Der Transponder {uid} liegt nicht auf dem Leser.</translation>
    </message>
    <message>
        <source>The tag {uid} may still hold row {n}. Destroy it, or place it on the reader again to have it rewritten.</source>
        <translation>Der Transponder {uid} kann noch Zeile {n} enthalten. Vernichten Sie ihn, oder legen Sie ihn erneut auf, damit er neu geschrieben wird.</translation>
    </message>
    <message>
        <source>The tag {uid} was not written.</source>
        <translation>Der Transponder {uid} wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>The tag {uid} was removed; {other} is on the reader now.</source>
        <translation>Der Transponder {uid} wurde entfernt; auf dem Leser liegt jetzt {other}.</translation>
    </message>
    <message>
        <source>The tag {uid} was taken away.</source>
        <translation>Der Transponder {uid} wurde entfernt.</translation>
    </message>
    <message>
        <source>The tag&apos;s AFI can never be changed again. This cannot be undone.</source>
        <translation>Die AFI des Transponders kann nie wieder geändert werden. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The tag&apos;s answer has the wrong length.</source>
        <translation>Die Antwort des Transponders hat die falsche Länge.</translation>
    </message>
    <message>
        <source>the tag&apos;s answer was damaged on the air</source>
        <translation>die Antwort des Transponders wurde auf der Funkstrecke gestört</translation>
    </message>
    <message>
        <source>The tag&apos;s capability container marks it as read-only.</source>
        <translation>Der Capability Container weist den Transponder als schreibgeschützt aus.</translation>
    </message>
    <message>
        <source>The tag&apos;s configuration password is needed.</source>
        <translation>Das Konfigurationspasswort des Transponders wird benötigt.</translation>
    </message>
    <message>
        <source>The tag&apos;s DSFID can never be changed again. This cannot be undone.</source>
        <translation>Die DSFID des Transponders kann nie wieder geändert werden. Das lässt sich nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>The tag&apos;s EAS is locked permanently.</source>
        <translation>Das EAS des Transponders ist dauerhaft gesperrt.</translation>
    </message>
    <message>
        <source>The tag&apos;s EAS/AFI password is needed.</source>
        <translation>Das EAS/AFI-Passwort des Transponders wird benötigt.</translation>
    </message>
    <message>
        <source>The tag&apos;s password {n} is needed.</source>
        <translation>Passwort {n} des Transponders wird benötigt.</translation>
    </message>
    <message>
        <source>The tag&apos;s password. Of several: read or write (ICODE); 1, 2, 3 or config (ST).</source>
        <translation>Das Passwort des Transponders. Bei mehreren: read oder write (ICODE); 1, 2, 3 oder config (ST).</translation>
    </message>
    <message>
        <source>The tag&apos;s privacy password is needed.</source>
        <translation>Das Privacy-Passwort des Transponders wird benötigt.</translation>
    </message>
    <message>
        <source>The tag&apos;s read password is needed.</source>
        <translation>Das Lesepasswort des Transponders wird benötigt.</translation>
    </message>
    <message>
        <source>The tag&apos;s write password is needed.</source>
        <translation>Das Schreibpasswort des Transponders wird benötigt.</translation>
    </message>
    <message>
        <source>The tags cannot be told apart: there are too many, or there is radio noise.</source>
        <translation>Die Transponder lassen sich nicht trennen: Es sind zu viele, oder der Funk ist gestört.</translation>
    </message>
    <message>
        <source>The text holds bytes that are not valid characters.</source>
        <translation>Der Text enthält Bytes, die keine gültigen Zeichen sind.</translation>
    </message>
    <message>
        <source>The time between two searches for a tag.</source>
        <translation>Die Zeit zwischen zwei Suchen nach einem Transponder.</translation>
    </message>
    <message>
        <source>The time limit for tag commands ends before a card has started up.</source>
        <translation>Das Zeitlimit für Transponderbefehle endet, bevor eine Karte angelaufen ist.</translation>
    </message>
    <message>
        <source>The time must be 0.1 to {most} seconds.</source>
        <translation>Die Zeit muss 0,1 bis {most} Sekunden betragen.</translation>
    </message>
    <message>
        <source>The time without a command that counts as offline.</source>
        <translation>Die Zeit ohne Befehl, ab der er als offline gilt.</translation>
    </message>
    <message>
        <source>The traffic log has its bytes.</source>
        <translation>Ihre Bytes stehen im Datenverkehr.</translation>
    </message>
    <message>
        <source>The two cards are identical, apart from their UIDs.</source>
        <translation>Die beiden Karten sind bis auf ihre UIDs gleich.</translation>
    </message>
    <message>
        <source>The two cards are set up differently.</source>
        <translation>Die beiden Karten sind verschieden eingerichtet.</translation>
    </message>
    <message>
        <source>the two hex digits of each byte swapped</source>
        <translation>die beiden Hex-Ziffern jedes Bytes vertauscht</translation>
    </message>
    <message>
        <source>The type of usage is a number from 0 to 15.</source>
        <translation>Die Nutzungsart ist eine Zahl von 0 bis 15.</translation>
    </message>
    <message>
        <source>The UID and the lock status are not kept.</source>
        <translation>UID und Sperrstatus bleiben nicht erhalten.</translation>
    </message>
    <message>
        <source>the UID ends with {part}</source>
        <translation>die UID endet mit {part}</translation>
    </message>
    <message>
        <source>the UID goes on after {part}</source>
        <translation>die UID geht nach {part} weiter</translation>
    </message>
    <message>
        <source>The UID is random: the card gives a new one each time. A reader that identifies cards by their UID will never recognise it.</source>
        <translation>Die UID ist zufällig: Die Karte nennt jedes Mal eine neue. Ein Leser, der Karten an der UID erkennt, kann sie nie zuordnen.</translation>
    </message>
    <message>
        <source>The UID is truncated, so two cards can give the same number.</source>
        <translation>Die UID wird gekürzt, daher können zwei Karten dieselbe Nummer ergeben.</translation>
    </message>
    <message>
        <source>The UID&apos;s check byte (BCC) is wrong.</source>
        <translation>Das Prüfbyte der UID (BCC) ist falsch.</translation>
    </message>
    <message>
        <source>The UIDs differ in length. The steps are worded for {uid}, and fit each card.</source>
        <translation>Die UIDs sind verschieden lang. Die Schritte sind für {uid} beschrieben und passen zu jeder Karte.</translation>
    </message>
    <message>
        <source>The URL ends in {n} zero byte. Some phones do not open it.</source>
        <translation>Die URL endet mit {n} Nullbyte. Manche Smartphones öffnen sie nicht.</translation>
    </message>
    <message>
        <source>The URL ends in {n} zero bytes. Some phones do not open it.</source>
        <translation>Die URL endet mit {n} Nullbytes. Manche Smartphones öffnen sie nicht.</translation>
    </message>
    <message>
        <source>The USB reader {port} has no driver that libusb can use.</source>
        <translation>Der USB-Leser {port} hat keinen Treiber, den libusb nutzen kann.</translation>
    </message>
    <message>
        <source>The USB reader {port} is in use by another program.</source>
        <translation>Der USB-Leser {port} ist von einem anderen Programm belegt.</translation>
    </message>
    <message>
        <source>The USB reader {port} is not plugged in.</source>
        <translation>Der USB-Leser {port} ist nicht eingesteckt.</translation>
    </message>
    <message>
        <source>The value is now {n}.</source>
        <translation>Der Wert ist jetzt {n}.</translation>
    </message>
    <message>
        <source>The value is {new}, not the one expected.</source>
        <translation>Der Wert ist {new}, anders als erwartet.</translation>
    </message>
    <message>
        <source>The watch ended.</source>
        <translation>Die Beobachtung wurde beendet.</translation>
    </message>
    <message>
        <source>The whole list, for a spreadsheet</source>
        <translation>Die ganze Liste, für eine Tabellenkalkulation</translation>
    </message>
    <message>
        <source>The wires that carry the card number.</source>
        <translation>Die Leitungen, die die Kartennummer übertragen.</translation>
    </message>
    <message>
        <source>The {chip} has no blocks to write.</source>
        <translation>Dieser Chip ({chip}) hat keine beschreibbaren Blöcke.</translation>
    </message>
    <message>
        <source>The {chip} has no password that Tagbench can set.</source>
        <translation>Der {chip} hat kein Passwort, das Tagbench setzen kann.</translation>
    </message>
    <message>
        <source>The {model} has no setting “{name}”.</source>
        <translation>Der {model} hat keine Einstellung „{name}“.</translation>
    </message>
    <message>
        <source>The {model} is in keyboard mode, where PC/SC cannot reach it.</source>
        <translation>Der {model} ist im Tastaturmodus, in dem PC/SC ihn nicht erreicht.</translation>
    </message>
    <message>
        <source>The {model} is not known to have this command.</source>
        <translation>Es ist nicht bekannt, dass der {model} diesen Befehl hat.</translation>
    </message>
    <message>
        <source>The {model} is plugged in, but the PC/SC service does not list it.</source>
        <translation>Der {model} ist eingesteckt, aber der PC/SC-Dienst führt ihn nicht auf.</translation>
    </message>
    <message>
        <source>The {model} wants its password for this. Tagbench keeps the password only until the reader is disconnected.</source>
        <translation>Der {model} verlangt dafür sein Passwort. Tagbench behält das Passwort nur, bis der Leser getrennt wird.</translation>
    </message>
    <message>
        <source>The {name} is locked.</source>
        <translation>Die {name} ist gesperrt.</translation>
    </message>
    <message>
        <source>The {name} is set to {value}.</source>
        <translation>Die {name} wird auf {value} gesetzt.</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Farbschema</translation>
    </message>
    <message>
        <source>Then place its tag on the reader.</source>
        <translation>Legen Sie dann seinen Transponder auf.</translation>
    </message>
    <message>
        <source>there are more tags than the reader can handle</source>
        <translation>es sind mehr Transponder, als der Leser verarbeiten kann</translation>
    </message>
    <message>
        <source>There are no frames to show.</source>
        <translation>Keine Telegramme vorhanden.</translation>
    </message>
    <message>
        <source>There is a comma after the last entry.</source>
        <translation>Nach dem letzten Eintrag steht ein Komma.</translation>
    </message>
    <message>
        <source>There is more text after the closing bracket.</source>
        <translation>Nach der schließenden Klammer steht weiterer Text.</translation>
    </message>
    <message>
        <source>There is no encoding “{name}”.</source>
        <translation>Eine Zeichenkodierung „{name}“ gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no family “{name}”.</source>
        <translation>Es gibt keine Familie „{name}“.</translation>
    </message>
    <message>
        <source>There is no ISO 14443-4 card on the reader.</source>
        <translation>Auf dem Leser liegt keine ISO-14443-4-Karte.</translation>
    </message>
    <message>
        <source>There is no model “{name}”.</source>
        <translation>Es gibt kein Modell „{name}“.</translation>
    </message>
    <message>
        <source>There is no part {n} of {count}.</source>
        <translation>Es gibt keinen Teil {n} von {count}.</translation>
    </message>
    <message>
        <source>There is no screen: DISPLAY is not set. The `tagbench` command needs none.</source>
        <translation>Es gibt keinen Bildschirm: DISPLAY ist nicht gesetzt. Der Befehl `tagbench` braucht keinen.</translation>
    </message>
    <message>
        <source>There is no simulated reader “{name}”.</source>
        <translation>Es gibt keinen simulierten Leser „{name}“.</translation>
    </message>
    <message>
        <source>There is no simulated tag “{name}”.</source>
        <translation>Es gibt keinen simulierten Transponder „{name}“.</translation>
    </message>
    <message>
        <source>There is no tag on the reader.</source>
        <translation>Auf dem Leser liegt kein Transponder.</translation>
    </message>
    <message>
        <source>There is nothing to send.</source>
        <translation>Es gibt nichts zu senden.</translation>
    </message>
    <message>
        <source>There is nothing to write</source>
        <translation>Es gibt nichts zu schreiben</translation>
    </message>
    <message>
        <source>These bits could never be changed again.</source>
        <translation>Diese Bits ließen sich nie wieder ändern.</translation>
    </message>
    <message>
        <source>These blocks are not known in full on both cards, and may differ: {n}.</source>
        <translation>Diese Blöcke sind nicht auf beiden Karten vollständig bekannt und können abweichen: {n}.</translation>
    </message>
    <message>
        <source>These blocks were not read, so none is locked: {n}.</source>
        <translation>Diese Blöcke wurden nicht gelesen; daher wird keiner gesperrt: {n}.</translation>
    </message>
    <message>
        <source>These bytes are no whole record. They are kept unless you remove them, and a phone may refuse the message because of them.</source>
        <translation>Diese Bytes sind kein ganzer Eintrag. Sie bleiben erhalten, solange Sie sie nicht entfernen; ein Telefon lehnt die Nachricht deswegen vielleicht ab.</translation>
    </message>
    <message>
        <source>These bytes are not a command from the manual. Their effect may be permanent.</source>
        <translation>Diese Bytes sind kein Befehl aus dem Handbuch. Ihre Wirkung kann dauerhaft sein.</translation>
    </message>
    <message>
        <source>These bytes do not fit: {block} ends with byte {last}.</source>
        <translation>Diese Bytes passen nicht: {block} endet mit Byte {last}.</translation>
    </message>
    <message>
        <source>These bytes go to the tag unchecked. If they write or lock, that may be permanent.</source>
        <translation>Diese Bytes gehen ungeprüft an den Transponder. Was sie schreiben oder sperren, kann dauerhaft sein.</translation>
    </message>
    <message>
        <source>These bytes of block {number} are fixed by the chip&apos;s maker.</source>
        <translation>Diese Bytes von Block {number} hat der Chiphersteller festgelegt.</translation>
    </message>
    <message>
        <source>These bytes run past the end of the tag.</source>
        <translation>Diese Bytes reichen über das Ende des Transponders hinaus.</translation>
    </message>
    <message>
        <source>These readers have no setting for a bus address.</source>
        <translation>Bei diesen Lesern lässt sich keine Busadresse einstellen.</translation>
    </message>
    <message>
        <source>These readers report the same serial number: {names}.</source>
        <translation>Diese Leser melden dieselbe Seriennummer: {names}.</translation>
    </message>
    <message>
        <source>These readers share the bus address {n}: {names}.</source>
        <translation>Diese Leser haben dieselbe Busadresse {n}: {names}.</translation>
    </message>
    <message>
        <source>These settings are not saved, so a restart undoes them.</source>
        <translation>Diese Einstellungen sind nicht gespeichert und gehen bei einem Neustart verloren.</translation>
    </message>
    <message>
        <source>These settings send the card&apos;s memory, which has not been read.</source>
        <translation>Diese Einstellungen senden den Speicher der Karte, und der wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>These settings will change at a restart: {names}.</source>
        <translation>Diese Einstellungen ändern sich bei einem Neustart: {names}.</translation>
    </message>
    <message>
        <source>These tag types are switched off: {types}.</source>
        <translation>Diese Transpondertypen sind abgeschaltet: {types}.</translation>
    </message>
    <message>
        <source>These tags are not in privacy mode, and would get the password too: {uids}.</source>
        <translation>Diese Transponder sind nicht im Privacy-Modus und bekämen das Passwort ebenfalls: {uids}.</translation>
    </message>
    <message>
        <source>They are locked already, or need the tag&apos;s password.</source>
        <translation>Sie sind bereits gesperrt oder brauchen das Passwort des Transponders.</translation>
    </message>
    <message>
        <source>Third block</source>
        <translation>Dritter Block</translation>
    </message>
    <message>
        <source>Third tag type</source>
        <translation>Dritter Transpondertyp</translation>
    </message>
    <message>
        <source>This address cannot be stored as a URL.</source>
        <translation>Diese Adresse lässt sich nicht als URL speichern.</translation>
    </message>
    <message>
        <source>This backup holds no reserved bits. They stay as the reader has them.</source>
        <translation>Diese Sicherung enthält keine reservierten Bits. Sie bleiben, wie sie im Leser stehen.</translation>
    </message>
    <message>
        <source>This badge shows a new random UID each time, so its number never repeats.</source>
        <translation>Dieser Ausweis zeigt jedes Mal eine neue Zufalls-UID. Seine Nummer wiederholt sich deshalb nie.</translation>
    </message>
    <message>
        <source>This batch gives its tags a password, which Tagbench does not store. Enter it again.</source>
        <translation>Diese Serie gibt ihren Transpondern ein Passwort, das Tagbench nicht speichert. Geben Sie es erneut ein.</translation>
    </message>
    <message>
        <source>This batch is open at another reader, or in another Tagbench.</source>
        <translation>Diese Serie ist an einem anderen Leser oder in einem anderen Tagbench geöffnet.</translation>
    </message>
    <message>
        <source>This card has no NDEF application. The console can send it APDUs.</source>
        <translation>Diese Karte hat keine NDEF-Anwendung. Die Konsole kann ihr APDUs senden.</translation>
    </message>
    <message>
        <source>This changes reserved bits. Do that only as the maker&apos;s support advises.</source>
        <translation>Dies ändert reservierte Bits. Tun Sie das nur auf Anweisung des Herstellers.</translation>
    </message>
    <message>
        <source>This changes the reader&apos;s settings without a check or a backup. With another address or baud rate the reader no longer answers the system that it is wired to.</source>
        <translation>Das ändert die Einstellungen des Lesers ohne Prüfung und Sicherung. Mit anderer Adresse oder Baudrate antwortet er dem angeschlossenen System nicht mehr.</translation>
    </message>
    <message>
        <source>This chip is written only with the option flag, which this reader may not set. If the block is not locked, use a reader of another family.</source>
        <translation>Dieser Chip lässt sich nur mit dem Option-Flag beschreiben, das dieser Leser möglicherweise nicht setzt. Ist der Block nicht gesperrt, verwenden Sie einen Leser einer anderen Familie.</translation>
    </message>
    <message>
        <source>This chip lets anyone read its first area, of 32 bytes or more.</source>
        <translation>Der erste Bereich dieses Chips, 32 Bytes oder mehr, bleibt für jeden lesbar.</translation>
    </message>
    <message>
        <source>This chip takes only two-byte block numbers: its memory is out of reach.</source>
        <translation>Dieser Chip nimmt nur Zwei-Byte-Blocknummern an: Sein Speicher ist nicht erreichbar.</translation>
    </message>
    <message>
        <source>This chip&apos;s password has {size} bytes, not {count}.</source>
        <translation>Das Passwort dieses Chips hat {size} Bytes, nicht {count}.</translation>
    </message>
    <message>
        <source>This choice applies to the whole run.</source>
        <translation>Diese Wahl gilt für den ganzen Durchlauf.</translation>
    </message>
    <message>
        <source>This command changes a key or password. Without the new one, the card stays locked.</source>
        <translation>Dieser Befehl ändert einen Schlüssel oder ein Passwort. Ohne den neuen Wert bleibt die Karte gesperrt.</translation>
    </message>
    <message>
        <source>This command changes the card&apos;s configuration or access rights. That may be permanent.</source>
        <translation>Dieser Befehl ändert die Konfiguration oder die Zugriffsrechte der Karte. Das kann dauerhaft sein.</translation>
    </message>
    <message>
        <source>This command formats the card. All applications and files are lost.</source>
        <translation>Dieser Befehl formatiert die Karte. Alle Anwendungen und Dateien gehen verloren.</translation>
    </message>
    <message>
        <source>This command permanently deletes an application, a file or its content.</source>
        <translation>Dieser Befehl löscht eine Anwendung, eine Datei oder deren Inhalt dauerhaft.</translation>
    </message>
    <message>
        <source>This computer has no PC/SC library.</source>
        <translation>Dieser Computer hat keine PC/SC-Bibliothek.</translation>
    </message>
    <message>
        <source>This computer lists no ports. Name one, such as socket://host:port.</source>
        <translation>Dieser Computer meldet keine Ports. Geben Sie einen an, z. B. socket://host:port.</translation>
    </message>
    <message>
        <source>This computer lists no ports. Plug the adapter in, or type one.</source>
        <translation>Dieser Computer meldet keine Ports. Stecken Sie den Adapter ein, oder geben Sie einen Port ein.</translation>
    </message>
    <message>
        <source>this configuration block cannot be read</source>
        <translation>dieser Konfigurationsblock ist nicht lesbar</translation>
    </message>
    <message>
        <source>this configuration block cannot be written</source>
        <translation>dieser Konfigurationsblock ist nicht beschreibbar</translation>
    </message>
    <message>
        <source>This door sends nothing for this badge</source>
        <translation>Diese Tür sendet für diesen Ausweis nichts</translation>
    </message>
    <message>
        <source>This door sends {number} for this badge</source>
        <translation>Diese Tür sendet für diesen Ausweis {number}</translation>
    </message>
    <message>
        <source>This firmware cannot leave out the UID&apos;s first bytes.</source>
        <translation>Diese Firmware kann die ersten Bytes der UID nicht auslassen.</translation>
    </message>
    <message>
        <source>this firmware does not answer it</source>
        <translation>diese Firmware antwortet darauf nicht</translation>
    </message>
    <message>
        <source>this firmware does not have it</source>
        <translation>in dieser Firmware nicht vorhanden</translation>
    </message>
    <message>
        <source>This firmware has no scan mode.</source>
        <translation>Diese Firmware hat keinen Scan-Modus.</translation>
    </message>
    <message>
        <source>This firmware sends nothing on its own.</source>
        <translation>Diese Firmware sendet nichts selbstständig.</translation>
    </message>
    <message>
        <source>This firmware talks to cards at 106 kbit/s only.</source>
        <translation>Diese Firmware spricht Karten nur mit 106 kbit/s an.</translation>
    </message>
    <message>
        <source>This firmware uses only the keys in its slots. Store yours under “Reader keys”.</source>
        <translation>Diese Firmware nutzt nur die Schlüssel in ihren Schlüsselplätzen. Legen Sie Ihre unter „Leserschlüssel“ ab.</translation>
    </message>
    <message>
        <source>This format cannot hold the {chip}.</source>
        <translation>Dieses Format eignet sich nicht für diesen Chip: {chip}.</translation>
    </message>
    <message>
        <source>This format needs the tag&apos;s UID and memory.</source>
        <translation>Dieses Format braucht UID und Speicher des Transponders.</translation>
    </message>
    <message>
        <source>This gives {number}, not the required number.</source>
        <translation>Das ergibt {number}, nicht die gewünschte Nummer.</translation>
    </message>
    <message>
        <source>This includes the address and line settings, as a replacement needs.</source>
        <translation>Adresse und Schnittstellenparameter sind enthalten, wie es ein Ersatzleser braucht.</translation>
    </message>
    <message>
        <source>This is a payment card. Tagbench reads nothing from it but its name.</source>
        <translation>Dies ist eine Bezahlkarte. Tagbench liest von ihr nur den Namen.</translation>
    </message>
    <message>
        <source>This is a {found} reader, but the profile is for {wanted} readers.</source>
        <translation>Dies ist ein Leser der Familie {found}, das Profil gilt aber für {wanted}.</translation>
    </message>
    <message>
        <source>This is either a MIFARE Classic whose keys are not known, or an Ultralight or NTAG whose answers do not come through. This reader cannot tell them apart.</source>
        <translation>Dies ist entweder eine MIFARE Classic mit unbekannten Schlüsseln oder ein Ultralight oder NTAG, dessen Antworten nicht ankommen. Dieser Leser kann beides nicht unterscheiden.</translation>
    </message>
    <message>
        <source>This is found out when the card output is proved on the reader.</source>
        <translation>Das zeigt sich, wenn die Datenausgabe am Leser geprüft wird.</translation>
    </message>
    <message>
        <source>This is found out when the reader sends a card number on its own.</source>
        <translation>Das zeigt sich, wenn der Leser selbstständig eine Kartennummer sendet.</translation>
    </message>
    <message>
        <source>This is not a batch&apos;s record, or it is damaged.</source>
        <translation>Dies ist keine Aufzeichnung einer Serie, oder sie ist beschädigt.</translation>
    </message>
    <message>
        <source>this is not a device number</source>
        <translation>das ist keine Gerätenummer</translation>
    </message>
    <message>
        <source>This is not the password with which the batch was begun.</source>
        <translation>Dies ist nicht das Passwort, mit dem die Serie begonnen wurde.</translation>
    </message>
    <message>
        <source>This is the pinned tag, and it has not changed.</source>
        <translation>Dies ist der angeheftete Transponder, und er ist unverändert.</translation>
    </message>
    <message>
        <source>This key has {size} bytes, not {count}.</source>
        <translation>Dieser Schlüssel hat {size} Bytes, nicht {count}.</translation>
    </message>
    <message>
        <source>this kind of tag does not have the command</source>
        <translation>dieser Transpondertyp kennt den Befehl nicht</translation>
    </message>
    <message>
        <source>This list is done. To write it once more, add --restart.</source>
        <translation>Diese Liste ist fertig. Um sie noch einmal zu schreiben, fügen Sie --restart hinzu.</translation>
    </message>
    <message>
        <source>This list was begun before, with the same content.</source>
        <translation>Diese Liste wurde mit demselben Inhalt schon einmal begonnen.</translation>
    </message>
    <message>
        <source>This list was begun with another protection.</source>
        <translation>Diese Liste wurde mit einem anderen Schutz begonnen.</translation>
    </message>
    <message>
        <source>This may be a contact card or a token.</source>
        <translation>Das kann eine Kontaktkarte oder ein Token sein.</translation>
    </message>
    <message>
        <source>This may be a larger chip whose upper pages are behind a password. The size in page 3 cannot be corrected later.</source>
        <translation>Dies kann ein größerer Chip sein, dessen obere Seiten ein Passwort verbirgt. Die Größe in Seite 3 lässt sich später nicht berichtigen.</translation>
    </message>
    <message>
        <source>This model cannot read {types} tags.</source>
        <translation>Dieses Modell liest diese Transpondertypen nicht: {types}.</translation>
    </message>
    <message>
        <source>This model does not read MIFARE or DESFire cards.</source>
        <translation>Dieses Modell liest keine MIFARE- oder DESFire-Karten.</translation>
    </message>
    <message>
        <source>This model does not send this type of card.</source>
        <translation>Dieses Modell sendet diesen Kartentyp nicht.</translation>
    </message>
    <message>
        <source>This model has no ISO 14443 commands.</source>
        <translation>Dieses Modell hat keine ISO-14443-Befehle.</translation>
    </message>
    <message>
        <source>This model only sends tags in reader mode; it takes no tag commands.</source>
        <translation>Dieses Modell sendet Transponder nur im Lesermodus; es nimmt keine Transponderbefehle an.</translation>
    </message>
    <message>
        <source>This model&apos;s LEDs have fixed meanings.</source>
        <translation>Die LEDs dieses Modells haben feste Bedeutungen.</translation>
    </message>
    <message>
        <source>This needs the program paplay or aplay.</source>
        <translation>Dafür ist das Programm paplay oder aplay nötig.</translation>
    </message>
    <message>
        <source>This number needs the serial line.</source>
        <translation>Diese Nummer braucht die serielle Schnittstelle.</translation>
    </message>
    <message>
        <source>This number needs the Wiegand output.</source>
        <translation>Diese Nummer braucht den Wiegand-Ausgang.</translation>
    </message>
    <message>
        <source>This reader</source>
        <translation>Dieser Leser</translation>
    </message>
    <message>
        <source>This reader can reverse bytes, but not bits.</source>
        <translation>Dieser Leser kann Bytes umkehren, aber keine Bits.</translation>
    </message>
    <message>
        <source>This reader can send it.</source>
        <translation>Dieser Leser kann sie senden.</translation>
    </message>
    <message>
        <source>This reader can set the password, but can never send it. Only another reader, such as a FEIG CPR, or a phone can then check it, write to the tag or remove the password.</source>
        <translation>Dieser Leser kann das Passwort setzen, es aber nie senden. Nur ein anderer Leser, z. B. ein FEIG CPR, oder ein Telefon kann es dann prüfen, den Transponder beschreiben oder das Passwort entfernen.</translation>
    </message>
    <message>
        <source>This reader cannot be asked whether it is in reader mode, and may have left or entered it now.</source>
        <translation>Dieser Leser lässt sich nicht fragen, ob er im Lesermodus ist; sein Modus kann sich jetzt geändert haben.</translation>
    </message>
    <message>
        <source>This reader cannot be asked whether it polls for cards on its own, or for which tag type. If it did, it may now have stopped, or look for another type.</source>
        <translation>Dieser Leser lässt sich nicht fragen, ob er selbstständig nach Karten sucht und nach welchem Transpondertyp. Falls er es tat, sucht er jetzt vielleicht nicht mehr oder nach einem anderen Typ.</translation>
    </message>
    <message>
        <source>This reader cannot be asked whether it sends card numbers on its own.</source>
        <translation>Dieser Leser lässt sich nicht fragen, ob er selbstständig Kartennummern sendet.</translation>
    </message>
    <message>
        <source>This reader cannot detect an ICODE in privacy mode.</source>
        <translation>Dieser Leser kann einen ICODE im Privacy-Modus nicht erkennen.</translation>
    </message>
    <message>
        <source>This reader cannot report its settings</source>
        <translation>Dieser Leser kann seine Einstellungen nicht melden</translation>
    </message>
    <message>
        <source>This reader cannot report its settings, so there are none to save.</source>
        <translation>Dieser Leser kann seine Einstellungen nicht melden; es gibt also nichts zu speichern.</translation>
    </message>
    <message>
        <source>This reader cannot report its settings. If it restarts, it stops sending, and that shows only as a lack of cards.</source>
        <translation>Dieser Leser kann seine Einstellungen nicht melden. Nach einem Neustart sendet er nicht mehr; das zeigt sich nur an ausbleibenden Karten.</translation>
    </message>
    <message>
        <source>This reader cannot reset its RF field.</source>
        <translation>Dieser Leser kann sein HF-Feld nicht zurücksetzen.</translation>
    </message>
    <message>
        <source>This reader cannot send a chip&apos;s own commands.</source>
        <translation>Dieser Leser kann keine chipeigenen Befehle senden.</translation>
    </message>
    <message>
        <source>This reader cannot send the tag a password.</source>
        <translation>Dieser Leser kann dem Transponder kein Passwort senden.</translation>
    </message>
    <message>
        <source>This reader cannot send these bytes as Wiegand.</source>
        <translation>Dieser Leser kann diese Bytes nicht als Wiegand senden.</translation>
    </message>
    <message>
        <source>This reader cannot send this type of card in this form.</source>
        <translation>Dieser Leser kann diesen Kartentyp nicht in dieser Form senden.</translation>
    </message>
    <message>
        <source>This reader cannot store settings.</source>
        <translation>Dieser Leser kann Einstellungen nicht speichern.</translation>
    </message>
    <message>
        <source>This reader cannot store settings: they last until its power is cut.</source>
        <translation>Dieser Leser kann Einstellungen nicht speichern: Sie gelten bis zum Ausschalten.</translation>
    </message>
    <message>
        <source>This reader cannot try settings out: it stores each one permanently.</source>
        <translation>Dieser Leser kann Einstellungen nicht ausprobieren: Er speichert jede dauerhaft.</translation>
    </message>
    <message>
        <source>This reader cannot write the bytes in this way.</source>
        <translation>Dieser Leser kann die Bytes nicht so darstellen.</translation>
    </message>
    <message>
        <source>This reader cannot write the DSFID, so it stays as it is.</source>
        <translation>Dieser Leser kann die DSFID nicht schreiben; sie bleibt, wie sie ist.</translation>
    </message>
    <message>
        <source>This reader does not accept these settings: {names}.</source>
        <translation>Dieser Leser kann diese Einstellungen nicht übernehmen: {names}.</translation>
    </message>
    <message>
        <source>This reader does not have the command “{title}”.</source>
        <translation>Dieser Leser kennt den Befehl „{title}“ nicht.</translation>
    </message>
    <message>
        <source>This reader does not have the command.</source>
        <translation>Dieser Leser kennt den Befehl nicht.</translation>
    </message>
    <message>
        <source>This reader does not have these settings: {names}.</source>
        <translation>Dieser Leser hat diese Einstellungen nicht: {names}.</translation>
    </message>
    <message>
        <source>This reader does not report its inputs now.</source>
        <translation>Dieser Leser meldet seine Eingänge zurzeit nicht.</translation>
    </message>
    <message>
        <source>This reader does not send cards on its own. To see what a controller fetches from it, use Listen only.</source>
        <translation>Dieser Leser sendet Karten nicht selbstständig. Was eine Steuerung von ihm abruft, zeigt „Nur mithören“.</translation>
    </message>
    <message>
        <source>This reader gives the UID of the {chip}, but cannot reach its memory.</source>
        <translation>Dieser Leser liefert die UID des Chips ({chip}), erreicht aber seinen Speicher nicht.</translation>
    </message>
    <message>
        <source>This reader handles blocks of {most} bytes only; the {chip} has blocks of {size}.</source>
        <translation>Dieser Leser kann nur Blöcke zu {most} Bytes; der {chip} hat Blöcke zu {size}.</translation>
    </message>
    <message>
        <source>This reader has no antenna {n}.</source>
        <translation>Dieser Leser hat keine Antenne {n}.</translation>
    </message>
    <message>
        <source>This reader has no command to lock a block.</source>
        <translation>Dieser Leser hat keinen Befehl, um einen Block zu sperren.</translation>
    </message>
    <message>
        <source>This reader has no commands for AFI and DSFID.</source>
        <translation>Dieser Leser hat keine Befehle für AFI und DSFID.</translation>
    </message>
    <message>
        <source>This reader has no commands for value blocks.</source>
        <translation>Dieser Leser hat keine Befehle für Wertblöcke.</translation>
    </message>
    <message>
        <source>This reader has no LED or buzzer that can be switched.</source>
        <translation>Dieser Leser hat keine LED und keinen Summer, die sich schalten lassen.</translation>
    </message>
    <message>
        <source>This reader has no login, so it needs no password.</source>
        <translation>Dieser Leser hat keine Anmeldung und braucht daher kein Passwort.</translation>
    </message>
    <message>
        <source>This reader has no output “{name}”.</source>
        <translation>Dieser Leser hat keinen Ausgang „{name}“.</translation>
    </message>
    <message>
        <source>This reader has no setting for its sensitivity.</source>
        <translation>Dieser Leser hat keine Einstellung für die Empfindlichkeit.</translation>
    </message>
    <message>
        <source>This reader has no setting that adds such a byte to the UID.</source>
        <translation>Dieser Leser hat keine Einstellung, die der UID ein solches Byte hinzufügt.</translation>
    </message>
    <message>
        <source>This reader has no such key slot: {slot}.</source>
        <translation>Dieser Leser hat diesen Schlüsselplatz nicht: {slot}.</translation>
    </message>
    <message>
        <source>This reader has no Wiegand output.</source>
        <translation>Dieser Leser hat keinen Wiegand-Ausgang.</translation>
    </message>
    <message>
        <source>This reader has not yet shown in which byte order it takes keys, so the key is stored as typed. Try a card afterwards. If it is refused, store the key with its bytes reversed.</source>
        <translation>Dieser Leser hat noch nicht gezeigt, in welcher Bytereihenfolge er Schlüssel annimmt. Der Schlüssel wird deshalb wie eingegeben gespeichert. Probieren Sie danach eine Karte aus. Wird sie abgewiesen, speichern Sie den Schlüssel mit umgekehrter Bytereihenfolge.</translation>
    </message>
    <message>
        <source>This reader holds no keys.</source>
        <translation>Dieser Leser speichert keine Schlüssel.</translation>
    </message>
    <message>
        <source>This reader is not connected. Your edits are kept.</source>
        <translation>Dieser Leser ist nicht verbunden. Ihre Änderungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>This reader is not on a serial line.</source>
        <translation>Dieser Leser hängt an keiner seriellen Leitung.</translation>
    </message>
    <message>
        <source>This reader is sending card numbers on its own.</source>
        <translation>Dieser Leser sendet selbstständig Kartennummern.</translation>
    </message>
    <message>
        <source>This reader is simulated.</source>
        <translation>Dieser Leser ist simuliert.</translation>
    </message>
    <message>
        <source>This reader keeps its own address.</source>
        <translation>Dieser Leser behält seine eigene Adresse.</translation>
    </message>
    <message>
        <source>This reader keeps its own line settings.</source>
        <translation>Dieser Leser behält seine eigenen Schnittstellenparameter.</translation>
    </message>
    <message>
        <source>This reader looks like “{name}” of this run.</source>
        <translation>Dieser Leser gleicht „{name}“ aus diesem Durchlauf.</translation>
    </message>
    <message>
        <source>This reader may reverse keys, and your list has a key both ways round. The card may hold the reverse of the key that is shown.</source>
        <translation>Dieser Leser kehrt Schlüssel möglicherweise um, und Ihre Liste enthält einen Schlüssel in beiden Richtungen. Die Karte kann den angezeigten Schlüssel umgekehrt enthalten.</translation>
    </message>
    <message>
        <source>This reader now stands for {name}.</source>
        <translation>Dieser Leser ersetzt jetzt {name}.</translation>
    </message>
    <message>
        <source>This reader sends</source>
        <translation>Dieser Leser sendet</translation>
    </message>
    <message>
        <source>This reader sends a whole UID, four bytes of it as decimal, or bytes from the card&apos;s first blocks. None of these gives the required part of the UID.</source>
        <translation>Dieser Leser sendet die ganze UID, vier ihrer Bytes dezimal oder Bytes aus den ersten Blöcken der Karte. Nichts davon ergibt den benötigten Teil der UID.</translation>
    </message>
    <message>
        <source>This reader sends no {n}-bit frame.</source>
        <translation>Dieser Leser sendet kein Telegramm mit {n} Bit.</translation>
    </message>
    <message>
        <source>This reader sends one plain number. It has no facility code and no BCD.</source>
        <translation>Dieser Leser sendet eine einfache Nummer. Er kennt weder Facility-Code noch BCD.</translation>
    </message>
    <message>
        <source>This reader sends the UID in binary. It has no settings for numbers.</source>
        <translation>Dieser Leser sendet die UID binär. Er hat keine Einstellungen für Nummern.</translation>
    </message>
    <message>
        <source>This reader stores each setting permanently.</source>
        <translation>Dieser Leser speichert jede Einstellung dauerhaft.</translation>
    </message>
    <message>
        <source>This reader types only the whole UID, in hex or in decimal.</source>
        <translation>Dieser Leser tippt nur die ganze UID, hexadezimal oder dezimal.</translation>
    </message>
    <message>
        <source>This reader&apos;s byte order differs from the one assumed, so its number is not the one shown before. Check the new one.</source>
        <translation>Dieser Leser hat eine andere Bytereihenfolge als angenommen und sendet daher nicht die zuvor gezeigte Nummer. Prüfen Sie die neue Nummer.</translation>
    </message>
    <message>
        <source>This reader&apos;s firmware has no ISO 14443-4 commands.</source>
        <translation>Die Firmware dieses Lesers hat keine ISO-14443-4-Befehle.</translation>
    </message>
    <message>
        <source>This reader&apos;s firmware is too old to send that number.</source>
        <translation>Die Firmware dieses Lesers ist zu alt, um diese Nummer zu senden.</translation>
    </message>
    <message>
        <source>This record cannot be edited. It is kept as it is.</source>
        <translation>Dieser Eintrag lässt sich nicht bearbeiten. Er bleibt unverändert.</translation>
    </message>
    <message>
        <source>This run has no room for more plots.</source>
        <translation>In diesem Durchlauf ist kein Platz für weitere Diagramme.</translation>
    </message>
    <message>
        <source>This saves power.</source>
        <translation>Das spart Strom.</translation>
    </message>
    <message>
        <source>This tag does not show where the reader takes a block&apos;s number, so nothing is written.</source>
        <translation>Dieser Transponder zeigt nicht, wo der Leser die Blocknummer erwartet, daher wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>This tag has blocks of {size} bytes.</source>
        <translation>Dieser Transponder hat Blöcke zu {size} Bytes.</translation>
    </message>
    <message>
        <source>This tag has no blocks to show.</source>
        <translation>Dieser Transponder hat keine anzeigbaren Blöcke.</translation>
    </message>
    <message>
        <source>This tag has no NDEF application.</source>
        <translation>Dieser Transponder hat keine NDEF-Anwendung.</translation>
    </message>
    <message>
        <source>This tag is blank. Writing the message will also format it for NDEF, which on some chips cannot be undone.</source>
        <translation>Dieser Transponder ist leer. Beim Schreiben der Nachricht wird er auch für NDEF formatiert; bei manchen Chips lässt sich das nicht rückgängig machen.</translation>
    </message>
    <message>
        <source>This tag is not formatted for NDEF.</source>
        <translation>Dieser Transponder ist nicht für NDEF formatiert.</translation>
    </message>
    <message>
        <source>This Tagbench reads versions up to {newest}; a newer one may open it.</source>
        <translation>Dieses Tagbench liest Versionen bis {newest}; ein neueres kann die Datei vielleicht öffnen.</translation>
    </message>
    <message>
        <source>Tick at least one port.</source>
        <translation>Wählen Sie mindestens einen Port.</translation>
    </message>
    <message>
        <source>Tick one port.</source>
        <translation>Wählen Sie genau einen Port.</translation>
    </message>
    <message>
        <source>Tick the ports to search. Nothing is sent to the others, and nothing is changed.</source>
        <translation>Wählen Sie die Ports für die Suche. An die anderen wird nichts gesendet, und nichts wird geändert.</translation>
    </message>
    <message>
        <source>Tick their ports. The search only reads; it changes no setting.</source>
        <translation>Haken Sie die Ports an. Die Suche liest nur und ändert keine Einstellung.</translation>
    </message>
    <message>
        <source>Ticked by the installer</source>
        <translation>Vom Errichter angekreuzt</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>Time limit (ms)</source>
        <translation>Zeitlimit (ms)</translation>
    </message>
    <message>
        <source>Time limit for tag commands</source>
        <translation>Zeitlimit für Transponderbefehle</translation>
    </message>
    <message>
        <source>Time limit, in µs</source>
        <translation>Zeitlimit in µs</translation>
    </message>
    <message>
        <source>Time slots</source>
        <translation>Zeitschlitze</translation>
    </message>
    <message>
        <source>Time, in 10 ms</source>
        <translation>Dauer, in 10 ms</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Zeiten</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>To apply it, load it on a reader&apos;s Configuration page.</source>
        <translation>Zum Anwenden laden Sie es auf der Seite „Konfiguration“ eines Lesers.</translation>
    </message>
    <message>
        <source>To be done again</source>
        <translation>Zu wiederholen</translation>
    </message>
    <message>
        <source>To set it: {command}</source>
        <translation>So stellen Sie es ein: {command}</translation>
    </message>
    <message>
        <source>To the selected tag</source>
        <translation>An den selektierten Transponder</translation>
    </message>
    <message>
        <source>To the tag with this UID</source>
        <translation>An den Transponder mit dieser UID</translation>
    </message>
    <message>
        <source>To write the whole list anew, add --restart.</source>
        <translation>Um die ganze Liste neu zu schreiben, fügen Sie --restart hinzu.</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Ton</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>Datenverkehr</translation>
    </message>
    <message>
        <source>Trailer</source>
        <translation>Trailer</translation>
    </message>
    <message>
        <source>Trailer: access bits</source>
        <translation>Trailer: Zugriffsbits</translation>
    </message>
    <message>
        <source>Trailer: key A</source>
        <translation>Trailer: Schlüssel A</translation>
    </message>
    <message>
        <source>Trailer: key B</source>
        <translation>Trailer: Schlüssel B</translation>
    </message>
    <message>
        <source>Trailers are written only after that check. Add the key of sector 0.</source>
        <translation>Trailer werden erst nach dieser Prüfung geschrieben. Fügen Sie den Schlüssel von Sektor 0 hinzu.</translation>
    </message>
    <message>
        <source>transaction MAC file</source>
        <translation>Transaktions-MAC-Datei</translation>
    </message>
    <message>
        <source>Transfer the value to block {block}</source>
        <translation>Wert in Block {block} übertragen</translation>
    </message>
    <message>
        <source>Transmit buffer</source>
        <translation>Sendepuffer</translation>
    </message>
    <message>
        <source>Tries the all-zero key once on each key. Some cards count wrong attempts.</source>
        <translation>Versucht den Nullschlüssel einmal je Schlüssel. Manche Karten zählen Fehlversuche.</translation>
    </message>
    <message>
        <source>Trimmer</source>
        <translation>Trimmer</translation>
    </message>
    <message>
        <source>Try &apos;{command} {option}&apos; for help.</source>
        <translation>Hilfe erhalten Sie mit &apos;{command} {option}&apos;.</translation>
    </message>
    <message>
        <source>Try all line settings, for this reader or one that has replaced it.</source>
        <translation>Alle Schnittstellenparameter probieren, für diesen Leser oder seinen Ersatz.</translation>
    </message>
    <message>
        <source>Try another if type B cards read badly.</source>
        <translation>Versuchen Sie eine andere, wenn Typ-B-Karten schlecht gelesen werden.</translation>
    </message>
    <message>
        <source>Try each level</source>
        <translation>Alle Stufen testen</translation>
    </message>
    <message>
        <source>Try it closer and away from metal. A 125 kHz or UHF tag cannot answer at all.</source>
        <translation>Versuchen Sie es näher und fern von Metall. Ein 125-kHz- oder UHF-Transponder kann gar nicht antworten.</translation>
    </message>
    <message>
        <source>Try it on the card</source>
        <translation>An der Karte ausprobieren</translation>
    </message>
    <message>
        <source>Try the all-zero key once on each DESFire key.</source>
        <translation>Den Nullschlüssel einmal je DESFire-Schlüssel versuchen.</translation>
    </message>
    <message>
        <source>Try the demo</source>
        <translation>Demo starten</translation>
    </message>
    <message>
        <source>Try the factory key</source>
        <translation>Werksschlüssel probieren</translation>
    </message>
    <message>
        <source>Try the factory key…</source>
        <translation>Werksschlüssel probieren…</translation>
    </message>
    <message>
        <source>Try the other if the number does not match.</source>
        <translation>Versuchen Sie die andere, wenn die Nummer nicht passt.</translation>
    </message>
    <message>
        <source>Try {port}</source>
        <translation>{port} versuchen</translation>
    </message>
    <message>
        <source>Trying keys: up to {n} min left</source>
        <translation>Schlüssel werden probiert: noch bis zu {n} min</translation>
    </message>
    <message>
        <source>Trying keys: up to {n} s left</source>
        <translation>Schlüssel werden probiert: noch bis zu {n} s</translation>
    </message>
    <message>
        <source>Trying level {n}</source>
        <translation>Stufe {n} wird getestet</translation>
    </message>
    <message>
        <source>Tune</source>
        <translation>Abgleich</translation>
    </message>
    <message>
        <source>Turn the trimmer slowly</source>
        <translation>Trimmer langsam drehen</translation>
    </message>
    <message>
        <source>Two readers may share an address: connect one at a time to change it.</source>
        <translation>Vielleicht haben zwei Leser dieselbe Adresse: Schließen Sie sie zum Ändern einzeln an.</translation>
    </message>
    <message>
        <source>Two subcarriers</source>
        <translation>Zwei Hilfsträger</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>Type a text.</source>
        <translation>Geben Sie einen Text ein.</translation>
    </message>
    <message>
        <source>Type a value for each ??, or undo the edit.</source>
        <translation>Geben Sie für jedes ?? einen Wert ein, oder machen Sie die Änderung rückgängig.</translation>
    </message>
    <message>
        <source>Type a whole APDU, or an escape. Nothing is added.</source>
        <translation>Geben Sie eine ganze APDU oder einen Escape-Befehl ein. Es wird nichts ergänzt.</translation>
    </message>
    <message>
        <source>Type A, receiving</source>
        <translation>Typ A, Empfang</translation>
    </message>
    <message>
        <source>Type A, sending</source>
        <translation>Typ A, Senden</translation>
    </message>
    <message>
        <source>Type an address.</source>
        <translation>Geben Sie eine Adresse ein.</translation>
    </message>
    <message>
        <source>Type B answers at the new rate</source>
        <translation>Typ B antwortet mit neuer Rate</translation>
    </message>
    <message>
        <source>Type B application family</source>
        <translation>Anwendungsfamilie Typ B</translation>
    </message>
    <message>
        <source>Type B modulation depth</source>
        <translation>Modulationstiefe Typ B</translation>
    </message>
    <message>
        <source>Type B, receiving</source>
        <translation>Typ B, Empfang</translation>
    </message>
    <message>
        <source>Type B, sending</source>
        <translation>Typ B, Senden</translation>
    </message>
    <message>
        <source>Type it as pairs of hex digits.</source>
        <translation>Geben Sie Paare von Hex-Ziffern ein.</translation>
    </message>
    <message>
        <source>Type it in decimal or hex, or as facility and card: 145,15450.</source>
        <translation>Geben Sie sie dezimal, in Hex oder als Facility-Code und Kartennummer ein: 145,15450.</translation>
    </message>
    <message>
        <source>Type mark after</source>
        <translation>Typkennung danach</translation>
    </message>
    <message>
        <source>Type mark before</source>
        <translation>Typkennung davor</translation>
    </message>
    <message>
        <source>Type of usage</source>
        <translation>Nutzungsart</translation>
    </message>
    <message>
        <source>Type the command&apos;s code and its data. Address, length and checksum are added.</source>
        <translation>Geben Sie Befehlscode und Daten ein. Adresse, Länge und Prüfsumme werden ergänzt.</translation>
    </message>
    <message>
        <source>Type the password as pairs of the digits 0 to 9 and A to F.</source>
        <translation>Geben Sie das Passwort als Paare der Ziffern 0 bis 9 und A bis F ein.</translation>
    </message>
    <message>
        <source>Type the port&apos;s name.</source>
        <translation>Geben Sie den Namen des Ports ein.</translation>
    </message>
    <message>
        <source>Type to edit. F6 switches between hex and text.</source>
        <translation>Zum Ändern tippen. F6 wechselt zwischen Hex und Text.</translation>
    </message>
    <message>
        <source>Types the UID in decimal, as a keyboard</source>
        <translation>Tippt die UID dezimal, als Tastatur</translation>
    </message>
    <message>
        <source>Types the UID in hex, as a keyboard</source>
        <translation>Tippt die UID hexadezimal, als Tastatur</translation>
    </message>
    <message>
        <source>typically {usual:.1f} ms, {worst:.1f} ms at worst</source>
        <translation>typisch {usual:.1f} ms, höchstens {worst:.1f} ms</translation>
    </message>
    <message>
        <source>UID</source>
        <translation>UID</translation>
    </message>
    <message>
        <source>UID (none: the first card)</source>
        <translation>UID (leer: die erste Karte)</translation>
    </message>
    <message>
        <source>UID (none: the selected card)</source>
        <translation>UID (leer: die selektierte Karte)</translation>
    </message>
    <message>
        <source>UID and read counter, as text from page {n}, byte {byte}</source>
        <translation>UID und Lesezähler, als Text ab Seite {n}, Byte {byte}</translation>
    </message>
    <message>
        <source>UID as sent</source>
        <translation>UID wie gesendet</translation>
    </message>
    <message>
        <source>UID as ten decimal digits</source>
        <translation>UID als zehn Dezimalstellen</translation>
    </message>
    <message>
        <source>UID in binary</source>
        <translation>UID binär</translation>
    </message>
    <message>
        <source>UID in decimal, then Enter</source>
        <translation>UID dezimal, dann Enter</translation>
    </message>
    <message>
        <source>UID in hex, then Enter</source>
        <translation>UID hexadezimal, dann Enter</translation>
    </message>
    <message>
        <source>UID in the file&apos;s name</source>
        <translation>UID im Dateinamen</translation>
    </message>
    <message>
        <source>UID length</source>
        <translation>UID-Länge</translation>
    </message>
    <message>
        <source>UID length follows</source>
        <translation>UID-Länge folgt</translation>
    </message>
    <message>
        <source>UID only: {form}</source>
        <translation>Nur UID: {form}</translation>
    </message>
    <message>
        <source>UID {uid}</source>
        <translation>UID {uid}</translation>
    </message>
    <message>
        <source>UID, as text from page {n}, byte {byte}</source>
        <translation>UID, als Text ab Seite {n}, Byte {byte}</translation>
    </message>
    <message>
        <source>UID, such as {uid}</source>
        <translation>UID, z. B. {uid}</translation>
    </message>
    <message>
        <source>UIDs of all lengths</source>
        <translation>UIDs aller Längen</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>unknown (0x{code:02X})</source>
        <translation>unbekannt (0x{code:02X})</translation>
    </message>
    <message>
        <source>Unknown command</source>
        <translation>Unbekannter Befehl</translation>
    </message>
    <message>
        <source>Unknown command {bytes}</source>
        <translation>Unbekannter Befehl {bytes}</translation>
    </message>
    <message>
        <source>unknown status</source>
        <translation>unbekannter Status</translation>
    </message>
    <message>
        <source>unknown status 0x{code:02X}</source>
        <translation>unbekannter Status 0x{code:02X}</translation>
    </message>
    <message>
        <source>unknown system ({purpose})</source>
        <translation>unbekanntes System ({purpose})</translation>
    </message>
    <message>
        <source>unknown tag error 0x{code:02X}</source>
        <translation>unbekannter Transponderfehler 0x{code:02X}</translation>
    </message>
    <message>
        <source>Unknown: no signature was read</source>
        <translation>Unbekannt: keine Signatur gelesen</translation>
    </message>
    <message>
        <source>Unknown: Tagbench cannot check this chip&apos;s signature</source>
        <translation>Unbekannt: Tagbench kann die Signatur dieses Chips nicht prüfen</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>Loslösen</translation>
    </message>
    <message>
        <source>Unsolicited. {answer}</source>
        <translation>Unaufgefordert. {answer}</translation>
    </message>
    <message>
        <source>until further notice</source>
        <translation>bis auf Weiteres</translation>
    </message>
    <message>
        <source>up to {count} characters, such as AB&lt;CR&gt;</source>
        <translation>bis zu {count} Zeichen, z. B. AB&lt;CR&gt;</translation>
    </message>
    <message>
        <source>up to {count} characters; &lt;CR&gt;, &lt;LF&gt; and &lt;TAB&gt; count as one</source>
        <translation>bis zu {count} Zeichen; &lt;CR&gt;, &lt;LF&gt; und &lt;TAB&gt; zählen je als eines</translation>
    </message>
    <message>
        <source>up to {high} bytes in hex, in groups of {step}</source>
        <translation>bis zu {high} Bytes in Hex, in Gruppen zu {step}</translation>
    </message>
    <message>
        <source>Update both, then run: sudo systemctl restart pcscd</source>
        <translation>Aktualisieren Sie beide und führen Sie dann aus: sudo systemctl restart pcscd</translation>
    </message>
    <message>
        <source>Upper case</source>
        <translation>Großbuchstaben</translation>
    </message>
    <message>
        <source>URL</source>
        <translation>URL</translation>
    </message>
    <message>
        <source>Usage:</source>
        <translation>Aufruf:</translation>
    </message>
    <message>
        <source>USB keyboard</source>
        <translation>USB-Tastatur</translation>
    </message>
    <message>
        <source>USB mode</source>
        <translation>USB-Modus</translation>
    </message>
    <message>
        <source>USB readers need the libusb library, which is not installed.</source>
        <translation>USB-Leser brauchen die Bibliothek libusb, die nicht installiert ist.</translation>
    </message>
    <message>
        <source>Use 0 for cards with a random UID.</source>
        <translation>Für Karten mit zufälliger UID 0 einstellen.</translation>
    </message>
    <message>
        <source>Use a blank tag, or choose to overwrite.</source>
        <translation>Nehmen Sie einen leeren Transponder, oder wählen Sie Überschreiben.</translation>
    </message>
    <message>
        <source>Use a card of that type, or match the number of this one.</source>
        <translation>Verwenden Sie eine Karte dieses Typs, oder gleichen Sie die Nummer dieser Karte ab.</translation>
    </message>
    <message>
        <source>Use a reader of another family.</source>
        <translation>Nehmen Sie einen Leser einer anderen Familie.</translation>
    </message>
    <message>
        <source>Use in the configuration</source>
        <translation>In Konfiguration übernehmen</translation>
    </message>
    <message>
        <source>Use it as the replacement for {name}</source>
        <translation>Als Ersatz für {name} verwenden</translation>
    </message>
    <message>
        <source>Use its settings</source>
        <translation>Einstellungen übernehmen</translation>
    </message>
    <message>
        <source>Use the digits 0–9 and A–F.</source>
        <translation>Verwenden Sie die Ziffern 0–9 und A–F.</translation>
    </message>
    <message>
        <source>Use these keys</source>
        <translation>Schlüssel verwenden</translation>
    </message>
    <message>
        <source>Use these settings</source>
        <translation>Einstellungen übernehmen</translation>
    </message>
    <message>
        <source>Use this password</source>
        <translation>Dieses Passwort verwenden</translation>
    </message>
    <message>
        <source>Used when the end character is set to “custom character”.</source>
        <translation>Gilt, wenn als Endezeichen „eigenes Zeichen“ gewählt ist.</translation>
    </message>
    <message>
        <source>Used when the separator is set to “custom character”.</source>
        <translation>Gilt, wenn als Trennzeichen „eigenes Zeichen“ gewählt ist.</translation>
    </message>
    <message>
        <source>Uses the last four bytes of the UID as the reader shows it.</source>
        <translation>Nutzt die letzten vier Bytes der UID, wie der Leser sie anzeigt.</translation>
    </message>
    <message>
        <source>Valid bits in the request</source>
        <translation>Gültige Bits der Anfrage</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Value block</source>
        <translation>Wertblock</translation>
    </message>
    <message>
        <source>value file</source>
        <translation>Wertdatei</translation>
    </message>
    <message>
        <source>Value in block {n}</source>
        <translation>Wert in Block {n}</translation>
    </message>
    <message>
        <source>variable</source>
        <translation>variabel</translation>
    </message>
    <message>
        <source>Verify the PIN or password</source>
        <translation>PIN oder Passwort prüfen</translation>
    </message>
    <message>
        <source>Version</source>
        <translation>Version</translation>
    </message>
    <message>
        <source>Versions</source>
        <translation>Versionen</translation>
    </message>
    <message>
        <source>very small item, needs special handling</source>
        <translation>sehr kleines Medium, braucht besondere Behandlung</translation>
    </message>
    <message>
        <source>virtual COM port</source>
        <translation>virtueller COM-Port</translation>
    </message>
    <message>
        <source>volatile</source>
        <translation>flüchtig</translation>
    </message>
    <message>
        <source>Wait for a tag</source>
        <translation>Auf Transponder warten</translation>
    </message>
    <message>
        <source>Wait for an answer</source>
        <translation>Auf Antwort warten</translation>
    </message>
    <message>
        <source>Wait for the badge, and ask for it again if need be.</source>
        <translation>Auf den Ausweis warten und ihn bei Bedarf erneut anfordern.</translation>
    </message>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>Waiting for a tag</source>
        <translation>Warten auf einen Transponder</translation>
    </message>
    <message>
        <source>Waiting for the card</source>
        <translation>Warten auf die Karte</translation>
    </message>
    <message>
        <source>Waiting for the reader</source>
        <translation>Warten auf den Leser</translation>
    </message>
    <message>
        <source>Waiting for the tag</source>
        <translation>Warten auf den Transponder</translation>
    </message>
    <message>
        <source>Waiting time</source>
        <translation>Wartezeit</translation>
    </message>
    <message>
        <source>Waiting time extension</source>
        <translation>Verlängerung der Wartezeit</translation>
    </message>
    <message>
        <source>Waits for commands from a program</source>
        <translation>Wartet auf Befehle eines Programms</translation>
    </message>
    <message>
        <source>Waits for the tag after changing the standard</source>
        <translation>Wartet nach einem Wechsel der Norm auf den Transponder</translation>
    </message>
    <message>
        <source>Waits without limit for the rest of a frame.</source>
        <translation>Wartet unbegrenzt auf den Rest eines Telegramms.</translation>
    </message>
    <message>
        <source>Wake</source>
        <translation>Wecken</translation>
    </message>
    <message>
        <source>Wake a card whose UID can be changed</source>
        <translation>Karte mit änderbarer UID wecken</translation>
    </message>
    <message>
        <source>Wake {uid}</source>
        <translation>{uid} wecken</translation>
    </message>
    <message>
        <source>Wake-up (WUPA)</source>
        <translation>Wecken (WUPA)</translation>
    </message>
    <message>
        <source>Wake-up (WUPB)</source>
        <translation>Wecken (WUPB)</translation>
    </message>
    <message>
        <source>Wants a type B card&apos;s ID reversed, and a Jewel&apos;s UID without its header.</source>
        <translation>Erwartet die ID einer Typ-B-Karte umgekehrt und die UID eines Jewel ohne Header.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Warning: this reader cannot release the relay at once. Off closes it for 0.1 s, even if it is open, and that may open a door.</source>
        <translation>Warnung: Dieser Leser kann das Relais nicht sofort abfallen lassen. „Aus“ lässt es für 0,1 s anziehen, auch aus der Ruhelage, und das kann eine Tür öffnen.</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation>Warnung: {text}</translation>
    </message>
    <message>
        <source>warning; memory has changed</source>
        <translation>Warnung; Speicher verändert</translation>
    </message>
    <message>
        <source>warning; memory is unchanged</source>
        <translation>Warnung; Speicher unverändert</translation>
    </message>
    <message>
        <source>Was applied, not stored</source>
        <translation>War angewendet, nicht gespeichert</translation>
    </message>
    <message>
        <source>Was stored</source>
        <translation>War gespeichert</translation>
    </message>
    <message>
        <source>Watch a working door until Ctrl+C, and sum up. This pauses and changes nothing.</source>
        <translation>Eine Tür im Betrieb bis Strg+C beobachten und zusammenfassen. Nichts wird angehalten oder geändert.</translation>
    </message>
    <message>
        <source>Watch this door</source>
        <translation>Diese Tür beobachten</translation>
    </message>
    <message>
        <source>Watching {name} on {port}.</source>
        <translation>{name} an {port} wird beobachtet.</translation>
    </message>
    <message>
        <source>week {week} of {year}</source>
        <translation>Woche {week}/{year}</translation>
    </message>
    <message>
        <source>What answers on each port is listed here.</source>
        <translation>Hier erscheint, was an jedem Port antwortet.</translation>
    </message>
    <message>
        <source>What is left out is detected.</source>
        <translation>Was nicht angegeben ist, wird erkannt.</translation>
    </message>
    <message>
        <source>What it can do</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>What it does while nothing else happens.</source>
        <translation>Verhalten, solange sonst nichts geschieht.</translation>
    </message>
    <message>
        <source>What it does while the reader is offline.</source>
        <translation>Verhalten, solange der Leser offline ist.</translation>
    </message>
    <message>
        <source>What it sends on the serial line appears here. Wiegand does not.</source>
        <translation>Hier erscheint, was er über die serielle Schnittstelle sendet. Wiegand erscheint nicht.</translation>
    </message>
    <message>
        <source>What it types for this UID is known only with “UIDs of all lengths”.</source>
        <translation>Was er für diese UID tippt, ist nur mit „UIDs aller Längen“ bekannt.</translation>
    </message>
    <message>
        <source>What makes the reader send.</source>
        <translation>Was den Leser zum Senden veranlasst.</translation>
    </message>
    <message>
        <source>What the host sends when it asks.</source>
        <translation>Was der Host als Anfrage sendet.</translation>
    </message>
    <message>
        <source>What the host will receive</source>
        <translation>Was der Host empfängt</translation>
    </message>
    <message>
        <source>What the LED does when a tag is found.</source>
        <translation>Was die LED tut, wenn ein Transponder erkannt wird.</translation>
    </message>
    <message>
        <source>What the reader sends for this badge holds no number.</source>
        <translation>Was der Leser für diesen Ausweis sendet, enthält keine Nummer.</translation>
    </message>
    <message>
        <source>What this command overwrites is lost.</source>
        <translation>Was dieser Befehl überschreibt, geht verloren.</translation>
    </message>
    <message>
        <source>Whatever cannot be commissioned goes into the report as failed.</source>
        <translation>Was sich nicht in Betrieb nehmen lässt, steht im Protokoll als fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Whatever else the record holds is kept as it is.</source>
        <translation>Alles Weitere im Eintrag bleibt, wie es ist.</translation>
    </message>
    <message>
        <source>When off, its first answer after a change is expected at 106 kbit/s.</source>
        <translation>Wenn aus, wird die erste Antwort nach einem Wechsel mit 106 kbit/s erwartet.</translation>
    </message>
    <message>
        <source>When off, the reader selects the one tag itself, and fails on two.</source>
        <translation>Wenn aus, selektiert der Leser den einen Transponder selbst und scheitert bei zweien.</translation>
    </message>
    <message>
        <source>When off, the reader still reads the UID, but not the memory.</source>
        <translation>Wenn aus, liefert der Leser noch die UID, aber nicht den Speicher.</translation>
    </message>
    <message>
        <source>When off, the reader uses its own receiver threshold.</source>
        <translation>Wenn aus, nutzt der Leser seine eigene Empfangsschwelle.</translation>
    </message>
    <message>
        <source>When off, the size below applies only to unknown chips.</source>
        <translation>Wenn aus, gilt die Größe darunter nur für unbekannte Chips.</translation>
    </message>
    <message>
        <source>when one becomes active</source>
        <translation>wenn einer aktiv wird</translation>
    </message>
    <message>
        <source>when one becomes inactive</source>
        <translation>wenn einer inaktiv wird</translation>
    </message>
    <message>
        <source>When the tag is removed</source>
        <translation>Beim Entfernen</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>Where are the readers?</source>
        <translation>Wo sind die Leser angeschlossen?</translation>
    </message>
    <message>
        <source>Where in the reader that key is stored.</source>
        <translation>Wo dieser Schlüssel im Leser abgelegt ist.</translation>
    </message>
    <message>
        <source>Whether it sends on its own is not known</source>
        <translation>Ob der Leser selbstständig sendet, ist nicht bekannt</translation>
    </message>
    <message>
        <source>Whether the reader still has them is not known.</source>
        <translation>Ob der Leser sie noch hat, ist unbekannt.</translation>
    </message>
    <message>
        <source>Which bytes of the UID make the number.</source>
        <translation>Aus welchen Bytes der UID die Nummer gebildet wird.</translation>
    </message>
    <message>
        <source>Which level reads best here?</source>
        <translation>Welche Stufe liest hier am besten?</translation>
    </message>
    <message>
        <source>Which part of a set the item is.</source>
        <translation>Welcher Teil eines Medienpakets es ist.</translation>
    </message>
    <message>
        <source>Which settings should the readers get?</source>
        <translation>Welche Einstellungen sollen die Leser erhalten?</translation>
    </message>
    <message>
        <source>Which tag, of several.</source>
        <translation>Welcher von mehreren Transpondern.</translation>
    </message>
    <message>
        <source>Why does nothing answer?</source>
        <translation>Warum antwortet nichts?</translation>
    </message>
    <message>
        <source>Why is my tag not found?</source>
        <translation>Transponder nicht erkannt?</translation>
    </message>
    <message>
        <source>Wi-Fi network</source>
        <translation>WLAN</translation>
    </message>
    <message>
        <source>Wi-Fi password token</source>
        <translation>WLAN-Passwort-Token</translation>
    </message>
    <message>
        <source>Wiegand 26 reversed</source>
        <translation>Wiegand 26 rückwärts</translation>
    </message>
    <message>
        <source>Wiegand 26: facility {facility}, card {card}</source>
        <translation>Wiegand 26: Facility-Code {facility}, Karte {card}</translation>
    </message>
    <message>
        <source>Wiegand 34 reversed</source>
        <translation>Wiegand 34 rückwärts</translation>
    </message>
    <message>
        <source>Wiegand facility card number UID decimal hex</source>
        <translation>Wiegand Facility-Code Kartennummer UID dezimal hex</translation>
    </message>
    <message>
        <source>Wiegand with parity</source>
        <translation>Wiegand mit Parität</translation>
    </message>
    <message>
        <source>Wiegand with parity, start and stop</source>
        <translation>Wiegand mit Parität, Start und Stopp</translation>
    </message>
    <message>
        <source>Wiegand {count}: {bits}.</source>
        <translation>Wiegand {count}: {bits}.</translation>
    </message>
    <message>
        <source>Wiegand, data bits only</source>
        <translation>Wiegand, nur Datenbits</translation>
    </message>
    <message>
        <source>Wiegand, {count} bits; the data is {number}</source>
        <translation>Wiegand, {count} Bits; die Daten sind {number}</translation>
    </message>
    <message>
        <source>Will be changed</source>
        <translation>Wird geändert</translation>
    </message>
    <message>
        <source>Windows app</source>
        <translation>Windows-App</translation>
    </message>
    <message>
        <source>Wiring</source>
        <translation>Verkabelung</translation>
    </message>
    <message>
        <source>With --profile: the MIFARE key that the reader holds.</source>
        <translation>Mit --profile: der MIFARE-Schlüssel, den der Leser enthält.</translation>
    </message>
    <message>
        <source>With a duration of 0, the output stays as it is switched.</source>
        <translation>Bei Dauer 0 bleibt der Ausgang so geschaltet.</translation>
    </message>
    <message>
        <source>With a wrong value the reader may read no tags until it is restarted.</source>
        <translation>Mit einem falschen Wert liest der Leser bis zum Neustart möglicherweise keine Transponder.</translation>
    </message>
    <message>
        <source>With amplification</source>
        <translation>Mit Verstärkung</translation>
    </message>
    <message>
        <source>With card ID</source>
        <translation>Mit Karten-ID</translation>
    </message>
    <message>
        <source>With collision level</source>
        <translation>Mit Kollisionspegel</translation>
    </message>
    <message>
        <source>With fewer bytes than the UID has, its upper part is cut off.</source>
        <translation>Bei weniger Bytes, als die UID hat, entfällt ihr oberer Teil.</translation>
    </message>
    <message>
        <source>with key {key}, at byte {n}; its input begins at byte {m}</source>
        <translation>mit Schlüssel {key}, ab Byte {n}; seine Eingabe beginnt bei Byte {m}</translation>
    </message>
    <message>
        <source>With lock status</source>
        <translation>Mit Sperrstatus</translation>
    </message>
    <message>
        <source>with MAC</source>
        <translation>mit MAC</translation>
    </message>
    <message>
        <source>With minimum level</source>
        <translation>Mit Mindestpegel</translation>
    </message>
    <message>
        <source>With no cycle time the reader floods the line.</source>
        <translation>Ohne Zykluszeit überflutet der Leser die Leitung.</translation>
    </message>
    <message>
        <source>With node address</source>
        <translation>Mit Knotenadresse</translation>
    </message>
    <message>
        <source>with the bytes of the inventory</source>
        <translation>mit den Bytes des Inventory</translation>
    </message>
    <message>
        <source>with the bytes of the inventory, reversed</source>
        <translation>mit den Bytes des Inventory, umgekehrt</translation>
    </message>
    <message>
        <source>with the cascade tag 88</source>
        <translation>mit dem Kaskadenbyte 88</translation>
    </message>
    <message>
        <source>with the cascade tag 88 and the check byte (XOR)</source>
        <translation>mit dem Kaskadenbyte 88 und dem Prüfbyte (XOR)</translation>
    </message>
    <message>
        <source>With the directory on, counted from the start of the sector.</source>
        <translation>Mit Verzeichnis ab dem Sektoranfang gezählt.</translation>
    </message>
    <message>
        <source>with the UID alone</source>
        <translation>mit der UID allein</translation>
    </message>
    <message>
        <source>With these settings the reader sends nothing for this card.</source>
        <translation>Mit diesen Einstellungen sendet der Leser für diese Karte nichts.</translation>
    </message>
    <message>
        <source>With these settings: {summary}</source>
        <translation>Mit diesen Einstellungen: {summary}</translation>
    </message>
    <message>
        <source>With {file}, a reader sends no card numbers.</source>
        <translation>Mit {file} sendet ein Leser keine Kartennummern.</translation>
    </message>
    <message>
        <source>Without a complete backup, nothing is written.</source>
        <translation>Ohne vollständige Sicherung wird nichts geschrieben.</translation>
    </message>
    <message>
        <source>Without anticollision, an ISO 15693 tag that stays in the field may be reported again.</source>
        <translation>Ohne Antikollision kann ein liegender ISO-15693-Transponder erneut gemeldet werden.</translation>
    </message>
    <message>
        <source>Without erasing (Jewel)</source>
        <translation>Ohne Löschen (Jewel)</translation>
    </message>
    <message>
        <source>Without it, the reader may type only UIDs of four bytes.</source>
        <translation>Ohne das tippt der Leser womöglich nur UIDs mit vier Bytes.</translation>
    </message>
    <message>
        <source>Without leading zeros, two cards can give the same number.</source>
        <translation>Ohne führende Nullen können zwei Karten dieselbe Nummer ergeben.</translation>
    </message>
    <message>
        <source>Work at the computer itself, or allow org.debian.pcsc-lite.* in polkit.</source>
        <translation>Arbeiten Sie direkt am Computer oder erlauben Sie org.debian.pcsc-lite.* in polkit.</translation>
    </message>
    <message>
        <source>working</source>
        <translation>aktiv</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Write a block</source>
        <translation>Block schreiben</translation>
    </message>
    <message>
        <source>Write a column&apos;s name between braces, and a brace itself twice.</source>
        <translation>Schreiben Sie einen Spaltennamen in geschweifte Klammern und eine Klammer selbst doppelt.</translation>
    </message>
    <message>
        <source>Write a dump&apos;s data…</source>
        <translation>Daten eines Dumps schreiben…</translation>
    </message>
    <message>
        <source>Write a file</source>
        <translation>Datei schreiben</translation>
    </message>
    <message>
        <source>Write a message, a library item, a dump&apos;s data or whole blocks, and read them back.</source>
        <translation>Eine Nachricht, ein Bibliotheksmedium, die Daten eines Dumps oder ganze Blöcke schreiben und zurücklesen.</translation>
    </message>
    <message>
        <source>Write a message…</source>
        <translation>Nachricht schreiben…</translation>
    </message>
    <message>
        <source>Write a MIFARE block</source>
        <translation>MIFARE-Block schreiben</translation>
    </message>
    <message>
        <source>Write a MIFARE Classic block</source>
        <translation>MIFARE-Classic-Block schreiben</translation>
    </message>
    <message>
        <source>Write a MIFARE value</source>
        <translation>MIFARE-Wert schreiben</translation>
    </message>
    <message>
        <source>Write a my-d block</source>
        <translation>my-d-Block schreiben</translation>
    </message>
    <message>
        <source>Write a reader IC register</source>
        <translation>Register des Leser-ICs schreiben</translation>
    </message>
    <message>
        <source>Write a record to file {file}</source>
        <translation>Datensatz in Datei {file} schreiben</translation>
    </message>
    <message>
        <source>Write AFI</source>
        <translation>AFI schreiben</translation>
    </message>
    <message>
        <source>Write AFI {afi} to {uid}</source>
        <translation>AFI {afi} auf {uid} schreiben</translation>
    </message>
    <message>
        <source>Write an ISO 15693 block</source>
        <translation>ISO-15693-Block schreiben</translation>
    </message>
    <message>
        <source>Write an SRI block</source>
        <translation>SRI-Block schreiben</translation>
    </message>
    <message>
        <source>Write an Ultralight page</source>
        <translation>Ultralight-Seite schreiben</translation>
    </message>
    <message>
        <source>Write any other byte as &lt;0xE4&gt;, with its code.</source>
        <translation>Schreiben Sie jedes andere Byte mit seinem Code, etwa &lt;0xE4&gt;.</translation>
    </message>
    <message>
        <source>Write anyway</source>
        <translation>Trotzdem schreiben</translation>
    </message>
    <message>
        <source>Write block {block}</source>
        <translation>Block {block} schreiben</translation>
    </message>
    <message>
        <source>Write block {n}</source>
        <translation>Block {n} schreiben</translation>
    </message>
    <message>
        <source>Write block {n} of the tag</source>
        <translation>Block {n} des Transponders schreiben</translation>
    </message>
    <message>
        <source>Write block {n} of {uid}</source>
        <translation>Block {n} von {uid} schreiben</translation>
    </message>
    <message>
        <source>Write blocks</source>
        <translation>Blöcke schreiben</translation>
    </message>
    <message>
        <source>Write blocks in one go</source>
        <translation>Blöcke in einem Zug schreiben</translation>
    </message>
    <message>
        <source>Write blocks {n} of the tag</source>
        <translation>Blöcke {n} des Transponders schreiben</translation>
    </message>
    <message>
        <source>Write blocks {n} of {uid}</source>
        <translation>Blöcke {n} von {uid} schreiben</translation>
    </message>
    <message>
        <source>Write CFG{number} to {location}</source>
        <translation>CFG{number} in {location} schreiben</translation>
    </message>
    <message>
        <source>Write configuration</source>
        <translation>Konfiguration schreiben</translation>
    </message>
    <message>
        <source>Write DSFID</source>
        <translation>DSFID schreiben</translation>
    </message>
    <message>
        <source>Write DSFID {dsfid} to {uid}</source>
        <translation>DSFID {dsfid} auf {uid} schreiben</translation>
    </message>
    <message>
        <source>Write each row of a list to one tag. {column} in the content stands for that column.

It waits for tags until the list is done. The same call again goes on where it stopped.</source>
        <translation>Jede Zeile einer Liste auf einen Transponder schreiben. {column} im Inhalt steht für diese Spalte.

Der Befehl wartet auf Transponder, bis die Liste fertig ist. Derselbe Aufruf macht dort weiter, wo er aufgehört hat.</translation>
    </message>
    <message>
        <source>Write file {file}</source>
        <translation>Datei {file} schreiben</translation>
    </message>
    <message>
        <source>Write from block {block}</source>
        <translation>Ab Block {block} schreiben</translation>
    </message>
    <message>
        <source>Write it again.</source>
        <translation>Schreiben Sie sie erneut.</translation>
    </message>
    <message>
        <source>Write it as `tagbench info` shows it.</source>
        <translation>Schreiben Sie es so, wie `tagbench info` es anzeigt.</translation>
    </message>
    <message>
        <source>Write it as socket://host:port. FEIG network readers use port 10001.</source>
        <translation>Schreiben Sie sie als socket://host:port. FEIG-Netzwerkleser nutzen Port 10001.</translation>
    </message>
    <message>
        <source>Write it down. It cannot be read from the tag, and Tagbench does not save it.</source>
        <translation>Notieren Sie es. Es lässt sich nicht vom Transponder lesen, und Tagbench speichert es nicht.</translation>
    </message>
    <message>
        <source>Write many tags, one after the other</source>
        <translation>Viele Transponder nacheinander schreiben</translation>
    </message>
    <message>
        <source>Write one at a time, and the configuration lock last.</source>
        <translation>Schreiben Sie sie einzeln, und die Konfigurationssperre zuletzt.</translation>
    </message>
    <message>
        <source>Write page {page}</source>
        <translation>Seite {page} schreiben</translation>
    </message>
    <message>
        <source>write password</source>
        <translation>Schreibpasswort</translation>
    </message>
    <message>
        <source>Write postcode {text}</source>
        <translation>Postcode {text} schreiben</translation>
    </message>
    <message>
        <source>Write prefix {text}</source>
        <translation>Präfix {text} schreiben</translation>
    </message>
    <message>
        <source>Write record {record}</source>
        <translation>Datensatz {record} schreiben</translation>
    </message>
    <message>
        <source>Write suffix {text}</source>
        <translation>Suffix {text} schreiben</translation>
    </message>
    <message>
        <source>Write termix {text}</source>
        <translation>Termix {text} schreiben</translation>
    </message>
    <message>
        <source>Write the AFI</source>
        <translation>AFI schreiben</translation>
    </message>
    <message>
        <source>Write the chip&apos;s registers</source>
        <translation>Register des Chips schreiben</translation>
    </message>
    <message>
        <source>Write the device configuration</source>
        <translation>Gerätekonfiguration schreiben</translation>
    </message>
    <message>
        <source>Write the DSFID</source>
        <translation>DSFID schreiben</translation>
    </message>
    <message>
        <source>Write the file from byte {position}</source>
        <translation>Datei ab Byte {position} schreiben</translation>
    </message>
    <message>
        <source>Write the mode parameters</source>
        <translation>Modusparameter schreiben</translation>
    </message>
    <message>
        <source>Write the output parameters</source>
        <translation>Ausgabeparameter schreiben</translation>
    </message>
    <message>
        <source>Write the postcode</source>
        <translation>Postcode schreiben</translation>
    </message>
    <message>
        <source>Write the prefix</source>
        <translation>Präfix schreiben</translation>
    </message>
    <message>
        <source>Write the reader IC&apos;s EEPROM</source>
        <translation>EEPROM des Leser-ICs schreiben</translation>
    </message>
    <message>
        <source>Write the reader IC&apos;s EEPROM at {address}</source>
        <translation>EEPROM des Leser-ICs ab {address} schreiben</translation>
    </message>
    <message>
        <source>Write the suffix</source>
        <translation>Suffix schreiben</translation>
    </message>
    <message>
        <source>Write the termix</source>
        <translation>Termix schreiben</translation>
    </message>
    <message>
        <source>Write the value {value} to block {n}</source>
        <translation>Wert {value} in Block {n} schreiben</translation>
    </message>
    <message>
        <source>Write to tag</source>
        <translation>Auf Transponder schreiben</translation>
    </message>
    <message>
        <source>Write to tag…</source>
        <translation>Schreiben…</translation>
    </message>
    <message>
        <source>Write vendor and product in hex, such as usb://0AB1:0002.</source>
        <translation>Schreiben Sie Hersteller und Produkt in Hex, z. B. usb://0AB1:0002.</translation>
    </message>
    <message>
        <source>Write {value} to reader IC register {register}</source>
        <translation>{value} in Register {register} des Leser-ICs schreiben</translation>
    </message>
    <message>
        <source>write, answer at a grid position</source>
        <translation>schreiben, Antwort im Zeitraster</translation>
    </message>
    <message>
        <source>write, option flag 0</source>
        <translation>schreiben, Option-Flag 0</translation>
    </message>
    <message>
        <source>write, option flag 1</source>
        <translation>schreiben, Option-Flag 1</translation>
    </message>
    <message>
        <source>Writing</source>
        <translation>Schreiben läuft</translation>
    </message>
    <message>
        <source>writing</source>
        <translation>Schreiben</translation>
    </message>
    <message>
        <source>Writing block {number}</source>
        <translation>Block {number} wird geschrieben</translation>
    </message>
    <message>
        <source>Writing blocks {number}</source>
        <translation>Blöcke {number} werden geschrieben</translation>
    </message>
    <message>
        <source>Writing needs the new password. Anyone can read the tag.</source>
        <translation>Das Schreiben braucht das neue Passwort. Lesen kann jeder.</translation>
    </message>
    <message>
        <source>Writing row {n}. Leave the tag where it is.</source>
        <translation>Zeile {n} wird geschrieben. Lassen Sie den Transponder liegen.</translation>
    </message>
    <message>
        <source>Writing the NDEF message</source>
        <translation>NDEF-Nachricht wird geschrieben</translation>
    </message>
    <message>
        <source>Writing the settings</source>
        <translation>Einstellungen werden geschrieben</translation>
    </message>
    <message>
        <source>Writing then needs this password.</source>
        <translation>Das Schreiben braucht dann dieses Passwort.</translation>
    </message>
    <message>
        <source>Written</source>
        <translation>Geschrieben</translation>
    </message>
    <message>
        <source>Written and read back.</source>
        <translation>Geschrieben und zurückgelesen.</translation>
    </message>
    <message>
        <source>Written and verified.</source>
        <translation>Geschrieben und geprüft.</translation>
    </message>
    <message>
        <source>Written as</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Written so far: block {n}.</source>
        <translation>Bisher geschrieben: Block {n}.</translation>
    </message>
    <message>
        <source>Written so far: blocks {n}.</source>
        <translation>Bisher geschrieben: Blöcke {n}.</translation>
    </message>
    <message>
        <source>Written, not all verified</source>
        <translation>Geschrieben, nicht alles geprüft</translation>
    </message>
    <message>
        <source>written: holds {value}</source>
        <translation>geschrieben: enthält {value}</translation>
    </message>
    <message>
        <source>Written; this chip cannot read it back.</source>
        <translation>Geschrieben; bei diesem Chip nicht zurücklesbar.</translation>
    </message>
    <message>
        <source>wrong</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>wrong check byte (BCC); several cards may have answered</source>
        <translation>falsches Prüfbyte (BCC); vielleicht haben mehrere Karten geantwortet</translation>
    </message>
    <message>
        <source>wrong CRC or MAC</source>
        <translation>CRC oder MAC falsch</translation>
    </message>
    <message>
        <source>wrong data</source>
        <translation>falsche Daten</translation>
    </message>
    <message>
        <source>wrong expected length; ask for {count} bytes</source>
        <translation>falsche erwartete Länge; {count} Bytes anfordern</translation>
    </message>
    <message>
        <source>wrong length</source>
        <translation>falsche Länge</translation>
    </message>
    <message>
        <source>wrong parameters P1 and P2</source>
        <translation>falsche Parameter P1 und P2</translation>
    </message>
    <message>
        <source>wrong parameters, or an offset outside the file</source>
        <translation>falsche Parameter oder Offset außerhalb der Datei</translation>
    </message>
    <message>
        <source>Wrong passwords allowed</source>
        <translation>Erlaubte Fehlversuche</translation>
    </message>
    <message>
        <source>wrong PIN or key; tries left: {tries}</source>
        <translation>PIN oder Schlüssel falsch; verbleibende Versuche: {tries}</translation>
    </message>
    <message>
        <source>Yellow LED</source>
        <translation>Gelbe LED</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>Yes, ISO 14443 A cards (MIFARE, NTAG)</source>
        <translation>Ja, Karten nach ISO 14443 A (MIFARE, NTAG)</translation>
    </message>
    <message>
        <source>Yes, ISO 14443 B cards</source>
        <translation>Ja, Karten nach ISO 14443 B</translation>
    </message>
    <message>
        <source>Yes, ISO 15693 tags (ICODE, Tag-it)</source>
        <translation>Ja, Transponder nach ISO 15693 (ICODE, Tag-it)</translation>
    </message>
    <message>
        <source>Yes: the maker&apos;s signature matches the UID</source>
        <translation>Ja: Die Signatur des Herstellers passt zur UID</translation>
    </message>
    <message>
        <source>You have no permission to use the port {port}.</source>
        <translation>Sie haben keine Berechtigung für den Port {port}.</translation>
    </message>
    <message>
        <source>You have no permission to use the USB reader {port}.</source>
        <translation>Sie haben keine Berechtigung für den USB-Leser {port}.</translation>
    </message>
    <message>
        <source>You review the first. The others are written as you plug them in.</source>
        <translation>Beim ersten prüfen Sie die Änderungen. Die weiteren werden beim Anschließen beschrieben.</translation>
    </message>
    <message>
        <source>Your edits are kept.</source>
        <translation>Ihre Änderungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Your edits stay.</source>
        <translation>Ihre Änderungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>Your edits to the other tag have not been written, and will be lost.</source>
        <translation>Ihre Änderungen am anderen Transponder wurden nicht geschrieben und gehen verloren.</translation>
    </message>
    <message>
        <source>Your edits to this tag have not been written, and will be lost.</source>
        <translation>Ihre Änderungen an diesem Transponder sind nicht geschrieben und gehen verloren.</translation>
    </message>
    <message>
        <source>Your entries for the report are not saved, and will be lost.</source>
        <translation>Ihre Angaben für das Protokoll sind nicht gespeichert und gehen verloren.</translation>
    </message>
    <message>
        <source>your key {n}</source>
        <translation>Ihr Schlüssel {n}</translation>
    </message>
    <message>
        <source>Your keys</source>
        <translation>Ihre Schlüssel</translation>
    </message>
    <message>
        <source>Your name and company</source>
        <translation>Ihr Name und Ihre Firma</translation>
    </message>
    <message>
        <source>Your name for it</source>
        <translation>Eigener Name</translation>
    </message>
    <message>
        <source>Your note</source>
        <translation>Ihre Notiz</translation>
    </message>
    <message>
        <source>Your notes for the report</source>
        <translation>Ihre Notizen für das Protokoll</translation>
    </message>
    <message>
        <source>Your preferences will be lost.</source>
        <translation>Ihre Programmeinstellungen gehen verloren.</translation>
    </message>
    <message>
        <source>Zero byte</source>
        <translation>Nullbyte</translation>
    </message>
    <message>
        <source>Zero lets every ISO 14443 B card answer.</source>
        <translation>Bei null antwortet jede ISO-14443-B-Karte.</translation>
    </message>
    <message>
        <source>{answer} ms</source>
        <translation>{answer} ms</translation>
    </message>
    <message>
        <source>{block} in {file} lacks a byte, or has one that is not hex.</source>
        <translation>In {file} fehlt bei {block} ein Byte, oder eines ist nicht hexadezimal.</translation>
    </message>
    <message>
        <source>{block} needs {count} bytes.</source>
        <translation>{block} braucht {count} Bytes.</translation>
    </message>
    <message>
        <source>{chip}: {count} of {total} blocks could not be read.</source>
        <translation>{chip}: {count} von {total} Blöcken waren nicht lesbar.</translation>
    </message>
    <message>
        <source>{count} block of {size} bytes</source>
        <translation>{count} Block zu {size} Bytes</translation>
    </message>
    <message>
        <source>{count} blocks of {size} bytes</source>
        <translation>{count} Blöcke zu {size} Bytes</translation>
    </message>
    <message>
        <source>{count} byte</source>
        <translation>{count} Byte</translation>
    </message>
    <message>
        <source>{count} byte does not fill a whole block.</source>
        <translation>{count} Byte füllt keinen ganzen Block.</translation>
    </message>
    <message>
        <source>{count} byte, more follow</source>
        <translation>{count} Byte, weitere folgen</translation>
    </message>
    <message>
        <source>{count} bytes</source>
        <translation>{count} Bytes</translation>
    </message>
    <message>
        <source>{count} bytes do not fill whole blocks.</source>
        <translation>{count} Bytes füllen keine ganzen Blöcke.</translation>
    </message>
    <message>
        <source>{count} bytes in hex</source>
        <translation>{count} Bytes in Hex</translation>
    </message>
    <message>
        <source>{count} bytes, more follow</source>
        <translation>{count} Bytes, weitere folgen</translation>
    </message>
    <message>
        <source>{count} edits to write</source>
        <translation>{count} offene Änderungen</translation>
    </message>
    <message>
        <source>{count} hex digits</source>
        <translation>{count} Hex-Ziffern</translation>
    </message>
    <message>
        <source>{count} more byte waits; fetch it with GET RESPONSE</source>
        <translation>{count} weiteres Byte wartet; mit GET RESPONSE abholen</translation>
    </message>
    <message>
        <source>{count} more bytes wait; fetch them with GET RESPONSE</source>
        <translation>{count} weitere Bytes warten; mit GET RESPONSE abholen</translation>
    </message>
    <message>
        <source>{count} readers are ready to be written</source>
        <translation>{count} Leser können beschrieben werden</translation>
    </message>
    <message>
        <source>{count} settings are not stored</source>
        <translation>{count} Einstellungen sind nicht gespeichert</translation>
    </message>
    <message>
        <source>{count} unknown byte becomes zero. Never write it back.</source>
        <translation>{count} unbekanntes Byte wird zu null. Schreiben Sie es nie zurück.</translation>
    </message>
    <message>
        <source>{count} unknown bytes become zeros. Never write those back.</source>
        <translation>{count} unbekannte Bytes werden zu Nullen. Schreiben Sie diese nie zurück.</translation>
    </message>
    <message>
        <source>{count}, and each fits the chip</source>
        <translation>{count}, und jede passt auf den Chip</translation>
    </message>
    <message>
        <source>{done} of {count} set up</source>
        <translation>{done} von {count} eingerichtet</translation>
    </message>
    <message>
        <source>{file} already exists, with other content.</source>
        <translation>{file} gibt es schon, mit anderem Inhalt.</translation>
    </message>
    <message>
        <source>{file} cannot be read: {cause}.</source>
        <translation>{file} kann nicht gelesen werden: {cause}.</translation>
    </message>
    <message>
        <source>{file} cannot be written: {cause}.</source>
        <translation>{file} kann nicht geschrieben werden: {cause}.</translation>
    </message>
    <message>
        <source>{file} comes with the source code only.</source>
        <translation>{file} liegt nur dem Quellcode bei.</translation>
    </message>
    <message>
        <source>{file} does not say which encoding it is in.</source>
        <translation>{file} gibt keine Zeichenkodierung an.</translation>
    </message>
    <message>
        <source>{file} does not say which encoding it is in. Which line is spelt correctly?</source>
        <translation>{file} gibt keine Zeichenkodierung an. Welche Zeile ist richtig geschrieben?</translation>
    </message>
    <message>
        <source>{file} has column names, but no rows.</source>
        <translation>{file} hat Spaltennamen, aber keine Zeilen.</translation>
    </message>
    <message>
        <source>{file} has format version {found}.</source>
        <translation>{file} hat die Formatversion {found}.</translation>
    </message>
    <message>
        <source>{file} has more blocks than the limit of {n}.</source>
        <translation>{file} hat mehr Blöcke als die Obergrenze von {n}.</translation>
    </message>
    <message>
        <source>{file} has more cells than the limit of {n}.</source>
        <translation>{file} hat mehr Zellen als die Grenze von {n}.</translation>
    </message>
    <message>
        <source>{file} has more entries than a run can have.</source>
        <translation>{file} hat mehr Einträge, als ein Durchlauf haben kann.</translation>
    </message>
    <message>
        <source>{file} has more lines than the limit of {n}.</source>
        <translation>{file} hat mehr als die erlaubten {n} Zeilen.</translation>
    </message>
    <message>
        <source>{file} has more rows than the limit of {n}.</source>
        <translation>{file} hat mehr Zeilen als die Grenze von {n}.</translation>
    </message>
    <message>
        <source>{file} has no frames.</source>
        <translation>{file} enthält keine Telegramme.</translation>
    </message>
    <message>
        <source>{file} holds a number that is too long.</source>
        <translation>{file} enthält eine zu lange Zahl.</translation>
    </message>
    <message>
        <source>{file} holds no card or item numbers.</source>
        <translation>{file} enthält keine Karten- oder Mediennummern.</translation>
    </message>
    <message>
        <source>{file} is a commissioning run.</source>
        <translation>{file} ist eine Inbetriebnahme-Datei.</translation>
    </message>
    <message>
        <source>{file} is a Proxmark3 trace, but neither of ISO 14443 nor of ISO 15693.</source>
        <translation>{file} ist ein Proxmark3-Trace, aber weder von ISO 14443 noch von ISO 15693.</translation>
    </message>
    <message>
        <source>{file} is damaged: {cause}.</source>
        <translation>{file} ist beschädigt: {cause}.</translation>
    </message>
    <message>
        <source>{file} is empty.</source>
        <translation>{file} ist leer.</translation>
    </message>
    <message>
        <source>{file} is in no known format. Is it a raw memory image of an ISO 15693 tag?</source>
        <translation>{file} hat kein bekanntes Format. Ist es ein rohes Speicherabbild eines ISO-15693-Transponders?</translation>
    </message>
    <message>
        <source>{file} is larger than the limit of {size:g} MB.</source>
        <translation>{file} ist größer als die zulässigen {size:g} MB.</translation>
    </message>
    <message>
        <source>{file} is nested too deeply.</source>
        <translation>{file} ist zu tief verschachtelt.</translation>
    </message>
    <message>
        <source>{file} is no table of application IDs.</source>
        <translation>{file} ist keine Tabelle von Anwendungs-IDs.</translation>
    </message>
    <message>
        <source>{file} is not a commissioning run.</source>
        <translation>{file} ist keine Inbetriebnahme-Datei.</translation>
    </message>
    <message>
        <source>{file} is not a door&apos;s timeline.</source>
        <translation>{file} ist kein Verlauf einer Tür.</translation>
    </message>
    <message>
        <source>{file} is not a dump, profile, key list or capture.</source>
        <translation>{file} ist weder Dump noch Profil, Schlüsselliste oder Mitschnitt.</translation>
    </message>
    <message>
        <source>{file} is not a file.</source>
        <translation>{file} ist keine Datei.</translation>
    </message>
    <message>
        <source>{file} is not a list in CSV or plain text.</source>
        <translation>{file} ist keine Liste in CSV oder reinem Text.</translation>
    </message>
    <message>
        <source>{file} is not a list of keys.</source>
        <translation>{file} ist keine Schlüsselliste.</translation>
    </message>
    <message>
        <source>{file} is not a picture that Tagbench can open.</source>
        <translation>{file} ist kein Bild, das Tagbench öffnen kann.</translation>
    </message>
    <message>
        <source>{file} is not a profile.</source>
        <translation>{file} ist kein Profil.</translation>
    </message>
    <message>
        <source>{file} is not a tag dump.</source>
        <translation>{file} ist kein Transponder-Dump.</translation>
    </message>
    <message>
        <source>{file} is truncated.</source>
        <translation>{file} ist abgeschnitten.</translation>
    </message>
    <message>
        <source>{file} names no reader type, or has no blocks.</source>
        <translation>{file} nennt keinen Lesertyp oder hat keine Blöcke.</translation>
    </message>
    <message>
        <source>{file}, line {line}:</source>
        <translation>{file}, Zeile {line}:</translation>
    </message>
    <message>
        <source>{file}, row {row}, column “{column}”: Excel has turned a long number into {value}, and its last digits are lost.</source>
        <translation>{file}, Zeile {row}, Spalte „{column}“: Excel hat aus einer langen Zahl {value} gemacht, ihre letzten Ziffern sind verloren.</translation>
    </message>
    <message>
        <source>{file}: {found} found, {missing} missing. Unknown tags: {unknown}.</source>
        <translation>{file}: {found} gefunden, {missing} fehlend. Unbekannte Transponder: {unknown}.</translation>
    </message>
    <message>
        <source>{form}, without the facility</source>
        <translation>{form}, ohne Facility-Code</translation>
    </message>
    <message>
        <source>{form}: {number} (reversed: {other})</source>
        <translation>{form}: {number} (rückwärts: {other})</translation>
    </message>
    <message>
        <source>{frame} (bad CRC)</source>
        <translation>{frame} (CRC falsch)</translation>
    </message>
    <message>
        <source>{hours} h {minutes} min</source>
        <translation>{hours} h {minutes} min</translation>
    </message>
    <message>
        <source>{kind}: IDs added: {n}.</source>
        <translation>{kind}: hinzugefügte IDs: {n}.</translation>
    </message>
    <message>
        <source>{label} cannot be {value}.</source>
        <translation>„{label}“ kann nicht {value} sein.</translation>
    </message>
    <message>
        <source>{label} has {count} byte</source>
        <translation>„{label}“ hat {count} Byte</translation>
    </message>
    <message>
        <source>{label} has {count} byte.</source>
        <translation>„{label}“ hat {count} Byte.</translation>
    </message>
    <message>
        <source>{label} has {count} bytes</source>
        <translation>„{label}“ hat {count} Bytes</translation>
    </message>
    <message>
        <source>{label} has {count} bytes.</source>
        <translation>„{label}“ hat {count} Bytes.</translation>
    </message>
    <message>
        <source>{label} needs a value.</source>
        <translation>„{label}“ braucht einen Wert.</translation>
    </message>
    <message>
        <source>{length}-bit format {name} ({facility} bits of facility, {card} of card)</source>
        <translation>{length}-Bit-Format {name} ({facility} Bit Facility-Code, {card} Bit Karte)</translation>
    </message>
    <message>
        <source>{locked} of {count} locked</source>
        <translation>{locked} von {count} gesperrt</translation>
    </message>
    <message>
        <source>{lost} of {count} lost or damaged</source>
        <translation>{lost} von {count} verloren oder gestört</translation>
    </message>
    <message>
        <source>{low} to {high}</source>
        <translation>{low} bis {high}</translation>
    </message>
    <message>
        <source>{low} to {high} bytes in hex</source>
        <translation>{low} bis {high} Bytes in Hex</translation>
    </message>
    <message>
        <source>{minutes} min {seconds} s</source>
        <translation>{minutes} min {seconds} s</translation>
    </message>
    <message>
        <source>{model}, firmware {firmware}</source>
        <translation>{model}, Firmware {firmware}</translation>
    </message>
    <message>
        <source>{ms:.1f} ms</source>
        <translation>{ms:.1f} ms</translation>
    </message>
    <message>
        <source>{names}: a write is under way. It will stop after this block.</source>
        <translation>{names}: Ein Schreibvorgang läuft. Er endet nach diesem Block.</translation>
    </message>
    <message>
        <source>{names}: edits are not saved, and will be lost.</source>
        <translation>{names}: Änderungen sind nicht gespeichert und gehen verloren.</translation>
    </message>
    <message>
        <source>{names}: the watch will end. Its file is kept.</source>
        <translation>{names}: Die Beobachtung wird beendet. Ihre Datei bleibt erhalten.</translation>
    </message>
    <message>
        <source>{name} has had several settings. The newest are first.</source>
        <translation>{name} hatte verschiedene Einstellungen. Die neuesten stehen oben.</translation>
    </message>
    <message>
        <source>{name} is done already. Plug in the next reader</source>
        <translation>{name} ist schon fertig. Schließen Sie den nächsten Leser an</translation>
    </message>
    <message>
        <source>{name} is given twice.</source>
        <translation>{name} ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>{name} is off</source>
        <translation>{name} ist aus</translation>
    </message>
    <message>
        <source>{name} is on</source>
        <translation>{name} ist ein</translation>
    </message>
    <message>
        <source>{name} on {port} was left paused when Tagbench was interrupted, so that door may be out of service. Connect to it, and it sends again.</source>
        <translation>{name} an {port} blieb angehalten, als Tagbench unterbrochen wurde; diese Tür ist womöglich außer Betrieb. Verbinden Sie den Leser, dann sendet er wieder.</translation>
    </message>
    <message>
        <source>{name} on {port} was left with trial settings when Tagbench was interrupted. Connect to it, and its own are put back.</source>
        <translation>{name} an {port} behielt Probe-Einstellungen, als Tagbench unterbrochen wurde. Verbinden Sie den Leser, dann erhält er seine eigenen zurück.</translation>
    </message>
    <message>
        <source>{name} takes over its settings and its name.</source>
        <translation>{name} übernimmt dessen Einstellungen und Namen.</translation>
    </message>
    <message>
        <source>{name} {filename!r} is not readable.</source>
        <translation>{name} {filename!r} ist nicht lesbar.</translation>
    </message>
    <message>
        <source>{number}  (reversed: {other})</source>
        <translation>{number}  (rückwärts: {other})</translation>
    </message>
    <message>
        <source>{number}, if it has the card&apos;s key</source>
        <translation>{number}, falls er den Schlüssel der Karte hat</translation>
    </message>
    <message>
        <source>{n} added</source>
        <translation>{n} hinzugefügt</translation>
    </message>
    <message>
        <source>{n} byte</source>
        <translation>{n} Byte</translation>
    </message>
    <message>
        <source>{n} bytes</source>
        <translation>{n} Bytes</translation>
    </message>
    <message>
        <source>{n} bytes in hex</source>
        <translation>{n} Bytes in Hex</translation>
    </message>
    <message>
        <source>{n} card and no fault in {time}</source>
        <translation>{n} Karte und keine Störung in {time}</translation>
    </message>
    <message>
        <source>{n} cards and no fault in {time}</source>
        <translation>{n} Karten und keine Störung in {time}</translation>
    </message>
    <message>
        <source>{n} damaged line was left out.</source>
        <translation>{n} beschädigte Zeile wurde ausgelassen.</translation>
    </message>
    <message>
        <source>{n} damaged lines were left out.</source>
        <translation>{n} beschädigte Zeilen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>{n} fault in {time}</source>
        <translation>{n} Störung in {time}</translation>
    </message>
    <message>
        <source>{n} faults in {time}</source>
        <translation>{n} Störungen in {time}</translation>
    </message>
    <message>
        <source>{n} line above the column names was left out.</source>
        <translation>{n} Zeile über den Spaltennamen wurde ausgelassen.</translation>
    </message>
    <message>
        <source>{n} lines above the column names were left out.</source>
        <translation>{n} Zeilen über den Spaltennamen wurden ausgelassen.</translation>
    </message>
    <message>
        <source>{n} readers are set up, but no door has been tested</source>
        <translation>{n} Leser sind eingerichtet, aber keine Tür ist getestet</translation>
    </message>
    <message>
        <source>{n} stray byte follows the last record of the NDEF message.</source>
        <translation>Auf den letzten Eintrag der NDEF-Nachricht folgt {n} überzähliges Byte.</translation>
    </message>
    <message>
        <source>{n} stray bytes follow the last record of the NDEF message.</source>
        <translation>Auf den letzten Eintrag der NDEF-Nachricht folgen {n} überzählige Bytes.</translation>
    </message>
    <message>
        <source>{n} tag to write</source>
        <translation>{n} Transponder ist zu schreiben</translation>
    </message>
    <message>
        <source>{n} tags to write</source>
        <translation>{n} Transponder sind zu schreiben</translation>
    </message>
    <message>
        <source>{output} may open a door. Switch it now?</source>
        <translation>„{output}“ kann eine Tür öffnen. Jetzt schalten?</translation>
    </message>
    <message>
        <source>{percent:.0f} % of {count} tries</source>
        <translation>{percent:.0f} % von {count} Versuchen</translation>
    </message>
    <message>
        <source>{percent:.0f} % of {count} try</source>
        <translation>{percent:.0f} % von {count} Versuch</translation>
    </message>
    <message>
        <source>{percent:.0f} % of {peak}</source>
        <translation>{percent:.0f} % von {peak}</translation>
    </message>
    <message>
        <source>{place} is only on the first card.</source>
        <translation>{place} gibt es nur auf der ersten Karte.</translation>
    </message>
    <message>
        <source>{place} is only on the second card.</source>
        <translation>{place} gibt es nur auf der zweiten Karte.</translation>
    </message>
    <message>
        <source>{place}, file {n}</source>
        <translation>{place}, Datei {n}</translation>
    </message>
    <message>
        <source>{place}, “{fact}”: {first} on the first card, {second} on the second.</source>
        <translation>{place}, „{fact}“: {first} auf der ersten Karte, {second} auf der zweiten.</translation>
    </message>
    <message>
        <source>{place}: key 0 is needed to list the content.</source>
        <translation>{place}: Zum Auflisten des Inhalts ist Schlüssel 0 nötig.</translation>
    </message>
    <message>
        <source>{place}: key {n} is diversified with the real UID, which this card hides. Also give a key that is not diversified.</source>
        <translation>{place}: Schlüssel {n} wird aus der echten UID abgeleitet, die diese Karte verbirgt. Geben Sie auch einen nicht diversifizierten Schlüssel an.</translation>
    </message>
    <message>
        <source>{place}: key {n} is needed to read file {files}.</source>
        <translation>{place}: Zum Lesen von Datei {files} ist Schlüssel {n} nötig.</translation>
    </message>
    <message>
        <source>{place}: key {n} is needed to read files {files}.</source>
        <translation>{place}: Zum Lesen der Dateien {files} wird Schlüssel {n} benötigt.</translation>
    </message>
    <message>
        <source>{place}: key {n} is the factory key on the first card only.</source>
        <translation>{place}: Schlüssel {n} ist nur auf der ersten Karte der Werksschlüssel.</translation>
    </message>
    <message>
        <source>{place}: key {n} is the factory key on the second card only.</source>
        <translation>{place}: Schlüssel {n} ist nur auf der zweiten Karte der Werksschlüssel.</translation>
    </message>
    <message>
        <source>{place}: key {n} may differ. Only one card accepted what it was given.</source>
        <translation>{place}: Schlüssel {n} ist vielleicht verschieden. Nur eine Karte hat den angegebenen angenommen.</translation>
    </message>
    <message>
        <source>{place}: key {n} was not tried. The card has no such key, or one of another type.</source>
        <translation>{place}: Schlüssel {n} wurde nicht versucht. Die Karte hat keinen solchen Schlüssel oder einen anderen Typs.</translation>
    </message>
    <message>
        <source>{place}: only the first card accepts key {n}.</source>
        <translation>{place}: Nur die erste Karte nimmt Schlüssel {n} an.</translation>
    </message>
    <message>
        <source>{place}: only the second card accepts key {n}.</source>
        <translation>{place}: Nur die zweite Karte nimmt Schlüssel {n} an.</translation>
    </message>
    <message>
        <source>{place}: the card does not accept key {n} for now, after too many wrong keys.</source>
        <translation>{place}: Nach zu vielen falschen Schlüsseln nimmt die Karte Schlüssel {n} vorerst nicht an.</translation>
    </message>
    <message>
        <source>{place}: the card refused ({status}).</source>
        <translation>{place}: Die Karte hat abgelehnt ({status}).</translation>
    </message>
    <message>
        <source>{place}: the card rejected key {n}. Check the key, its number and its diversification.</source>
        <translation>{place}: Die Karte hat Schlüssel {n} abgelehnt. Prüfen Sie Schlüssel, Nummer und Diversifizierung.</translation>
    </message>
    <message>
        <source>{place}: the content was not read on both cards, and may differ.</source>
        <translation>{place}: Der Inhalt wurde nicht auf beiden Karten gelesen und kann abweichen.</translation>
    </message>
    <message>
        <source>{place}: the data differs, first at byte {n}.</source>
        <translation>{place}: Die Daten unterscheiden sich, zuerst bei Byte {n}.</translation>
    </message>
    <message>
        <source>{place}: the factory key still works as key {n}. Anyone can use it.</source>
        <translation>{place}: Der Werksschlüssel gilt noch als Schlüssel {n}. Jeder kann ihn verwenden.</translation>
    </message>
    <message>
        <source>{place}: the factory key still works as keys {n}. Anyone can use it.</source>
        <translation>{place}: Der Werksschlüssel gilt noch für die Schlüssel {n}. Jeder kann ihn verwenden.</translation>
    </message>
    <message>
        <source>{place}: the settings cannot be compared without key 0.</source>
        <translation>{place}: Ohne Schlüssel 0 lassen sich die Einstellungen nicht vergleichen.</translation>
    </message>
    <message>
        <source>{port} cannot be opened as a serial port: {cause}.</source>
        <translation>{port} lässt sich nicht als serieller Port öffnen: {cause}.</translation>
    </message>
    <message>
        <source>{port} cannot be reached: {cause}.</source>
        <translation>{port} ist nicht erreichbar: {cause}.</translation>
    </message>
    <message>
        <source>{port} does not confirm line settings by RFC 2217.</source>
        <translation>{port} bestätigt die Schnittstellenparameter nicht nach RFC 2217.</translation>
    </message>
    <message>
        <source>{port} does not respond.</source>
        <translation>{port} reagiert nicht.</translation>
    </message>
    <message>
        <source>{port} is a PC/SC reader, and of no other family.</source>
        <translation>{port} ist ein PC/SC-Leser und gehört zu keiner anderen Familie.</translation>
    </message>
    <message>
        <source>{port} refused the connection.</source>
        <translation>{port} hat die Verbindung abgelehnt.</translation>
    </message>
    <message>
        <source>{port}: not connected</source>
        <translation>{port}: nicht verbunden</translation>
    </message>
    <message>
        <source>{rate:g} per second</source>
        <translation>{rate:g} pro Sekunde</translation>
    </message>
    <message>
        <source>{request}: no answer</source>
        <translation>{request}: keine Antwort</translation>
    </message>
    <message>
        <source>{request}: the answer does not match the manual ({cause}).</source>
        <translation>{request}: Die Antwort entspricht nicht dem Handbuch ({cause}).</translation>
    </message>
    <message>
        <source>{seconds:.1f} s</source>
        <translation>{seconds:.1f} s</translation>
    </message>
    <message>
        <source>{seconds} s</source>
        <translation>{seconds} s</translation>
    </message>
    <message>
        <source>{settings}, waiting for a slow reader</source>
        <translation>{settings}, warte auf einen langsamen Leser</translation>
    </message>
    <message>
        <source>{size} bytes can need {count} decimal digits; the first ones are cut off.</source>
        <translation>{size} Bytes können {count} Dezimalstellen brauchen; die vorderen werden abgeschnitten.</translation>
    </message>
    <message>
        <source>{size} bytes for NDEF, read-only</source>
        <translation>{size} Bytes für NDEF, schreibgeschützt</translation>
    </message>
    <message>
        <source>{size} bytes for NDEF, writable</source>
        <translation>{size} Bytes für NDEF, beschreibbar</translation>
    </message>
    <message>
        <source>{size} bytes need {count} hex digits; the first ones are cut off.</source>
        <translation>{size} Bytes brauchen {count} Hex-Ziffern; die vorderen werden abgeschnitten.</translation>
    </message>
    <message>
        <source>{span} in steps of {n}</source>
        <translation>{span} in Schritten von {n}</translation>
    </message>
    <message>
        <source>{state}, watched</source>
        <translation>{state}, beobachtet</translation>
    </message>
    <message>
        <source>{tags}, and more</source>
        <translation>{tags} und weitere</translation>
    </message>
    <message>
        <source>{title}, malformed: {cause}</source>
        <translation>{title}, fehlerhaft: {cause}</translation>
    </message>
    <message>
        <source>{uid} did not start ISO 14443-4.</source>
        <translation>{uid} hat ISO 14443-4 nicht gestartet.</translation>
    </message>
    <message>
        <source>{uid} is pinned</source>
        <translation>{uid} ist angeheftet</translation>
    </message>
    <message>
        <source>{value!r} is not a valid {number_type}.</source>
        <translation>{value!r} ist keine gültige Zahl ({number_type}).</translation>
    </message>
    <message>
        <source>{value!r} is not one of {choices}.</source>
        <translation>{value!r} ist keiner der Werte {choices}.</translation>
    </message>
    <message>
        <source>{value} is not in the range {range}.</source>
        <translation>{value} liegt nicht im Bereich {range}.</translation>
    </message>
    <message>
        <source>“Handle MIFARE Classic” must be on for Classic cards, and off for all others.</source>
        <translation>„MIFARE Classic unterstützen“ muss für Classic-Karten ein- und für alle anderen ausgeschaltet sein.</translation>
    </message>
    <message>
        <source>“{barcode}” was scanned before, as row {n}.</source>
        <translation>„{barcode}“ wurde bereits gescannt, als Zeile {n}.</translation>
    </message>
    <message>
        <source>“{label}” cannot be changed.</source>
        <translation>„{label}“ lässt sich nicht ändern.</translation>
    </message>
    <message>
        <source>“{label}” cannot be “{value}”.</source>
        <translation>„{label}“ kann nicht „{value}“ sein.</translation>
    </message>
    <message>
        <source>“{name}” does not belong here.</source>
        <translation>„{name}“ gehört nicht hierher.</translation>
    </message>
    <message>
        <source>“{name}” must be given as bytes.</source>
        <translation>„{name}“ muss als Bytes angegeben werden.</translation>
    </message>
    <message>
        <source>“{name}” should be in an extension block, but could not be read there.</source>
        <translation>„{name}“ sollte in einem Erweiterungsblock stehen, ließ sich dort aber nicht lesen.</translation>
    </message>
    <message>
        <source>“{name}” will not be in the report. The reader stays as it is.</source>
        <translation>„{name}“ steht dann nicht im Protokoll. Der Leser bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>“{option}” is not an option of a serial port.</source>
        <translation>„{option}“ ist keine Option eines seriellen Ports.</translation>
    </message>
    <message>
        <source>“{output}” has been switched. Did you see or hear it?</source>
        <translation>„{output}“ wurde geschaltet. Haben Sie es gesehen oder gehört?</translation>
    </message>
    <message>
        <source>“{owner}” is not an ISIL.</source>
        <translation>„{owner}“ ist kein ISIL.</translation>
    </message>
    <message>
        <source>“{port}” is not a network address.</source>
        <translation>„{port}“ ist keine Netzwerkadresse.</translation>
    </message>
    <message>
        <source>“{port}” is not a port.</source>
        <translation>„{port}“ ist kein Port.</translation>
    </message>
    <message>
        <source>“{port}” is not a USB address.</source>
        <translation>„{port}“ ist keine USB-Adresse.</translation>
    </message>
    <message>
        <source>“{text}” has an odd number of digits.</source>
        <translation>„{text}“ hat eine ungerade Anzahl Ziffern.</translation>
    </message>
    <message>
        <source>“{text}” is not a card number.</source>
        <translation>„{text}“ ist keine Kartennummer.</translation>
    </message>
    <message>
        <source>“{text}” is not a whole number.</source>
        <translation>„{text}“ ist keine ganze Zahl.</translation>
    </message>
    <message>
        <source>“{text}” is not hexadecimal.</source>
        <translation>„{text}“ ist nicht hexadezimal.</translation>
    </message>
    <message>
        <source>“{text}” is not NAME=VALUE.</source>
        <translation>„{text}“ hat nicht die Form NAME=WERT.</translation>
    </message>
    <message>
        <source>“{text}” is not on the tag.</source>
        <translation>„{text}“ steht nicht auf dem Transponder.</translation>
    </message>
    <message>
        <source>“{text}” is {number}, garbled by the keyboard layout ({layout}). Set the reader that types it and the computer to the same layout.</source>
        <translation>„{text}“ ist {number}, verfälscht durch die Tastaturbelegung ({layout}). Stellen Sie den Leser, der die Nummer tippt, und den Computer auf dieselbe Belegung ein.</translation>
    </message>
    <message>
        <source>“{text}” was read as a decimal number: {uid}.</source>
        <translation>„{text}“ wurde als Dezimalzahl gelesen: {uid}.</translation>
    </message>
    <message>
        <source>“{text}” was read as a Wiegand frame: {uid}.</source>
        <translation>„{text}“ wurde als Wiegand-Telegramm gelesen: {uid}.</translation>
    </message>
    <message>
        <source>“{text}” was read as bytes in decimal: {uid}.</source>
        <translation>„{text}“ wurde als dezimale Bytes gelesen: {uid}.</translation>
    </message>
    <message>
        <source>“{text}” was read as facility and card: {uid}.</source>
        <translation>„{text}“ wurde als Facility-Code und Kartennummer gelesen: {uid}.</translation>
    </message>
    <message>
        <source>“{text}” was read as hexadecimal, padded with zeros: {uid}.</source>
        <translation>„{text}“ wurde als mit Nullen aufgefüllte Hexadezimalzahl gelesen: {uid}.</translation>
    </message>
    <message>
        <source>“{text}” was read as hexadecimal.</source>
        <translation>„{text}“ wurde hexadezimal gelesen.</translation>
    </message>
    <message>
        <source>“{value}” cannot be part of a host name.</source>
        <translation>„{value}“ kann nicht Teil eines Hostnamens sein.</translation>
    </message>
    <message>
        <source>… and more, in the details below</source>
        <translation>… und mehr, unten in den Details</translation>
    </message>
    <message>
        <source>▲ At the peak</source>
        <translation>▲ Am Maximum</translation>
    </message>
    <message>
        <source>▲ Highest so far: keep turning until it falls</source>
        <translation>▲ Bisher am höchsten: weiterdrehen, bis der Wert fällt</translation>
    </message>
    <message>
        <source>▶ Rising again: keep turning</source>
        <translation>▶ Steigt wieder: weiterdrehen</translation>
    </message>
    <message>
        <source>◀ Falling: turn the other way</source>
        <translation>◀ Fällt: andersherum drehen</translation>
    </message>
    <message>
        <source>◀ Past the peak: turn back</source>
        <translation>◀ Maximum überschritten: zurückdrehen</translation>
    </message>
    <message>
        <source>● Edited; was {value}.</source>
        <translation>● Geändert; vorher {value}.</translation>
    </message>
</context>
</TS>
