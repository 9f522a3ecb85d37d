<?xml version="1.0" encoding="UTF-8"?>
<!-- A fictional law, written as sample data. It has no legal force and its BWB id is made up. -->
<toestand bwb-id="BWBR9999901" inwerkingtreding="2026-01-01" bwb-ng-vast-deel="http://wetten.overheid.nl/id/BWBR9999901/2026-01-01/0">
  <bwb-inputbestand/>
  <bwb-wijzigingen/>
  <redactionele-correcties/>
  <wetgeving soort="wet" xml:lang="nl" inwerkingtredingsdatum="2026-01-01">
    <intitule bwb-ng-variabel-deel="/Intitule" inwerking="2025-01-01" status="goed">Fictieve wet, uitsluitend bedoeld als voorbeeld, houdende regels over een vergoeding voor fietsers (Voorbeeldwet fietsvergoeding)</intitule>
    <citeertitel bwb-ng-variabel-deel="/Citeertitel" inwerking="2025-01-01" status="officieel">Voorbeeldwet fietsvergoeding</citeertitel>
    <wet-besluit>
      <aanhef bwb-ng-variabel-deel="/Aanhef" inwerking="2025-01-01" status="goed">
        <wij>De wetgever van het denkbeeldige Voorbeeldland,</wij>
        <considerans>
          <considerans.al>Overwegende dat het wenselijk is het fietsen naar werk en school te belonen;</considerans.al>
        </considerans>
        <afkondiging>
          <al>Stelt de volgende wet vast:</al>
        </afkondiging>
      </aanhef>
      <wettekst>
        <hoofdstuk bwb-ng-variabel-deel="/Hoofdstuk1" label="Hoofdstuk 1" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
          <kop>
            <label>Hoofdstuk</label>
            <nr>1</nr>
            <titel>Algemene bepalingen</titel>
          </kop>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk1/Artikel1" label="Artikel 1" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>1</nr>
              <titel>Begrippen</titel>
            </kop>
            <al>In deze wet wordt verstaan onder:</al>
            <definitielijst type="expliciet">
              <definitie-item>
                <li.nr>a.</li.nr>
                <term>fiets:</term>
                <definitie>
                  <al>een voertuig met trappers dat geheel of gedeeltelijk door spierkracht wordt voortbewogen;</al>
                </definitie>
              </definitie-item>
              <definitie-item>
                <li.nr>b.</li.nr>
                <term>bakfiets:</term>
                <definitie>
                  <al>een fiets met een vaste laadbak voor kinderen of goederen;</al>
                </definitie>
              </definitie-item>
              <definitie-item>
                <li.nr>c.</li.nr>
                <term>fietser:</term>
                <definitie>
                  <al>een inwoner van Voorbeeldland die met een fiets naar werk of school reist;</al>
                </definitie>
              </definitie-item>
              <definitie-item>
                <li.nr>d.</li.nr>
                <term>Fietsloket:</term>
                <definitie>
                  <al>de dienst die deze wet uitvoert.</al>
                </definitie>
              </definitie-item>
            </definitielijst>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=1"/>
              </jcis>
            </meta-data>
          </artikel>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk1/Artikel2" label="Artikel 2" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>2</nr>
              <titel>Recht op vergoeding</titel>
            </kop>
            <lid bwb-ng-variabel-deel="/Hoofdstuk1/Artikel2/Lid1">
              <lidnr>1</lidnr>
              <al>Een fietser die in een kalenderjaar op ten minste 100 dagen naar werk of school fietst, heeft voor dat jaar recht op een fietsvergoeding.</al>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=2&amp;lid=1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=1"/>
                </jcis>
              </meta-data>
            </lid>
            <lid bwb-ng-variabel-deel="/Hoofdstuk1/Artikel2/Lid2">
              <lidnr>2</lidnr>
              <al>Geen recht op een fietsvergoeding heeft de fietser van wie de werkgever of de school de reiskosten volledig betaalt.</al>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=2&amp;lid=2&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=2"/>
                </jcis>
              </meta-data>
            </lid>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=2&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=2"/>
              </jcis>
            </meta-data>
          </artikel>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk1/Artikel2.1" label="Artikel 2.1" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>2.1</nr>
              <titel>Geleende en gehuurde fietsen</titel>
            </kop>
            <al>Voor de toepassing van <intref doc="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=2&amp;z=2026-01-01&amp;g=2026-01-01" bwb-id="BWBR9999901" bwb-ng-variabel-deel="/Hoofdstuk1/Artikel2">artikel 2</intref> tellen ook de dagen mee waarop een geleende of gehuurde fiets is gebruikt.</al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=2.1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=2.1"/>
              </jcis>
            </meta-data>
          </artikel>
          <meta-data>
            <jcis>
              <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="hoofdstuk=1"/>
            </jcis>
          </meta-data>
        </hoofdstuk>
        <hoofdstuk bwb-ng-variabel-deel="/Hoofdstuk2" label="Hoofdstuk 2" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
          <kop>
            <label>Hoofdstuk</label>
            <nr>2</nr>
            <titel>De vergoeding</titel>
          </kop>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3" label="Artikel 3" inwerking="2026-01-01" effect="wijziging" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>3</nr>
              <titel>Hoogte van de vergoeding</titel>
            </kop>
            <lid bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3/Lid1">
              <lidnr>1</lidnr>
              <al>De fietsvergoeding bedraagt per kalenderjaar voor:</al>
              <lijst type="expliciet">
                <li bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3/Lid1/Onderdeela">
                  <li.nr>a.</li.nr>
                  <al>een fietser jonger dan 21 jaar: € 125,75;</al>
                  <meta-data>
                    <jcis>
                      <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;lid=1&amp;o=a&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="o=a"/>
                    </jcis>
                  </meta-data>
                </li>
                <li bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3/Lid1/Onderdeelb">
                  <li.nr>b.</li.nr>
                  <al>een fietser van 21 jaar of ouder: € 251,50;</al>
                  <meta-data>
                    <jcis>
                      <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;lid=1&amp;o=b&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="o=b"/>
                    </jcis>
                  </meta-data>
                </li>
                <li bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3/Lid1/Onderdeelc">
                  <li.nr>c.</li.nr>
                  <al>een bestuurder van een bakfiets: € 1.200,–.</al>
                  <meta-data>
                    <jcis>
                      <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;lid=1&amp;o=c&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="o=c"/>
                    </jcis>
                  </meta-data>
                </li>
              </lijst>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;lid=1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=1"/>
                </jcis>
              </meta-data>
            </lid>
            <lid bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3/Lid2">
              <lidnr>2</lidnr>
              <al>Is meer dan één onderdeel van het eerste lid van toepassing, dan geldt alleen het hoogste bedrag.</al>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;lid=2&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=2"/>
                </jcis>
              </meta-data>
            </lid>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=3"/>
              </jcis>
            </meta-data>
          </artikel>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk2/Artikel4" label="Artikel 4" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>4</nr>
              <titel>Afstandstoeslag</titel>
            </kop>
            <al>Het bedrag, genoemd in <intref doc="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=3&amp;z=2026-01-01&amp;g=2026-01-01" bwb-id="BWBR9999901" bwb-ng-variabel-deel="/Hoofdstuk2/Artikel3">artikel 3, eerste lid</intref>, wordt verhoogd met de toeslag uit de volgende tabel.</al>
            <table>
              <title>Toeslag naar afstand</title>
              <tgroup cols="2">
                <colspec colname="col1" colnum="1"/>
                <colspec colname="col2" colnum="2"/>
                <thead>
                  <row>
                    <entry colname="col1"><al>Afstand enkele reis</al></entry>
                    <entry colname="col2"><al>Toeslag per kalenderjaar</al></entry>
                  </row>
                </thead>
                <tbody>
                  <row>
                    <entry colname="col1"><al>minder dan 5 kilometer</al></entry>
                    <entry colname="col2"><al>€ 0,00</al></entry>
                  </row>
                  <row>
                    <entry colname="col1"><al>5 tot 15 kilometer</al></entry>
                    <entry colname="col2"><al>€ 35,00</al></entry>
                  </row>
                  <row>
                    <entry colname="col1"><al>15 kilometer of meer</al></entry>
                    <entry colname="col2"><al>€ 80,00</al></entry>
                  </row>
                </tbody>
              </tgroup>
            </table>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=4&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=4"/>
              </jcis>
            </meta-data>
          </artikel>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk2/Artikel5" label="Artikel 5" inwerking="2026-01-01" effect="vervallen" status="vervallen">
            <kop>
              <label>Artikel</label>
              <nr>5</nr>
              <titel>Bijdrage voor een fietsbel</titel>
            </kop>
            <al><redactie type="vervanging">Vervallen</redactie></al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=5&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=5"/>
              </jcis>
            </meta-data>
          </artikel>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk2/Artikel5a" label="Artikel 5a" inwerking="2026-01-01" effect="wijziging" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>5a</nr>
              <titel>Bijdrage voor onderhoud</titel>
            </kop>
            <al>Wie recht heeft op een fietsvergoeding als bedoeld in <intref doc="jci1.3:c:BWBR9999901&amp;hoofdstuk=1&amp;artikel=2&amp;z=2026-01-01&amp;g=2026-01-01" bwb-id="BWBR9999901" bwb-ng-variabel-deel="/Hoofdstuk1/Artikel2">artikel 2</intref>, krijgt per kalenderjaar ten hoogste € 45,00 van de kosten van onderhoud terug.</al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;artikel=5a&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=5a"/>
              </jcis>
            </meta-data>
          </artikel>
          <meta-data>
            <jcis>
              <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=2&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="hoofdstuk=2"/>
            </jcis>
          </meta-data>
        </hoofdstuk>
        <hoofdstuk bwb-ng-variabel-deel="/Hoofdstuk3" label="Hoofdstuk 3" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
          <kop>
            <label>Hoofdstuk</label>
            <nr>3</nr>
            <titel>Aanvraag en slotbepaling</titel>
          </kop>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk3/Artikel6" label="Artikel 6" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>6</nr>
              <titel>Aanvraag</titel>
            </kop>
            <lid bwb-ng-variabel-deel="/Hoofdstuk3/Artikel6/Lid1">
              <lidnr>1</lidnr>
              <al>Een aanvraag kan vanaf 1 juli 2025 bij het Fietsloket worden ingediend.</al>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;artikel=6&amp;lid=1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=1"/>
                </jcis>
              </meta-data>
            </lid>
            <lid bwb-ng-variabel-deel="/Hoofdstuk3/Artikel6/Lid2">
              <lidnr>2</lidnr>
              <al>De aanvraag bevat de gegevens, genoemd in <intref doc="jci1.3:c:BWBR9999901&amp;bijlage=1&amp;z=2026-01-01&amp;g=2026-01-01" bwb-id="BWBR9999901" bwb-ng-variabel-deel="/Bijlage1">bijlage 1</intref>.</al>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;artikel=6&amp;lid=2&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=2"/>
                </jcis>
              </meta-data>
            </lid>
            <lid bwb-ng-variabel-deel="/Hoofdstuk3/Artikel6/Lid3">
              <lidnr>3</lidnr>
              <al>Het Fietsloket beslist binnen zes weken na ontvangst van de aanvraag.</al>
              <meta-data>
                <jcis>
                  <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;artikel=6&amp;lid=3&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="lid=3"/>
                </jcis>
              </meta-data>
            </lid>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;artikel=6&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=6"/>
              </jcis>
            </meta-data>
          </artikel>
          <artikel bwb-ng-variabel-deel="/Hoofdstuk3/Artikel7" label="Artikel 7" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
            <kop>
              <label>Artikel</label>
              <nr>7</nr>
              <titel>Citeertitel</titel>
            </kop>
            <al>Deze wet wordt aangehaald als: Voorbeeldwet fietsvergoeding.</al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;artikel=7&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="artikel=7"/>
              </jcis>
            </meta-data>
          </artikel>
          <meta-data>
            <jcis>
              <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="hoofdstuk=3"/>
            </jcis>
          </meta-data>
        </hoofdstuk>
      </wettekst>
      <wetsluiting bwb-ng-variabel-deel="/SlotformulierEnOndertekening" inwerking="2025-01-01" status="goed">
        <slotformulering>
          <al>Deze wet is verzonnen. Er kunnen geen rechten aan worden ontleend.</al>
        </slotformulering>
        <ondertekening>
          <functie>De Minister van Fietszaken van Voorbeeldland</functie>
        </ondertekening>
      </wetsluiting>
      <bijlage bwb-ng-variabel-deel="/Bijlage1" label="Bijlage 1" inwerking="2025-01-01" effect="nieuwe-regeling" status="goed">
        <kop>
          <label>Bijlage</label>
          <nr>1</nr>
          <titel>Gegevens bij de aanvraag</titel>
        </kop>
        <al>De aanvraag, bedoeld in <intref doc="jci1.3:c:BWBR9999901&amp;hoofdstuk=3&amp;artikel=6&amp;z=2026-01-01&amp;g=2026-01-01" bwb-id="BWBR9999901" bwb-ng-variabel-deel="/Hoofdstuk3/Artikel6">artikel 6</intref>, vermeldt:</al>
        <lijst type="expliciet">
          <li bwb-ng-variabel-deel="/Bijlage1/Onderdeela">
            <li.nr>a.</li.nr>
            <al>de geboortedatum van de fietser;</al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;bijlage=1&amp;o=a&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="o=a"/>
              </jcis>
            </meta-data>
          </li>
          <li bwb-ng-variabel-deel="/Bijlage1/Onderdeelb">
            <li.nr>b.</li.nr>
            <al>de afstand van huis naar werk of school;</al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;bijlage=1&amp;o=b&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="o=b"/>
              </jcis>
            </meta-data>
          </li>
          <li bwb-ng-variabel-deel="/Bijlage1/Onderdeelc">
            <li.nr>c.</li.nr>
            <al>het aantal dagen waarop is gefietst.</al>
            <meta-data>
              <jcis>
                <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;bijlage=1&amp;o=c&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="o=c"/>
              </jcis>
            </meta-data>
          </li>
        </lijst>
        <meta-data>
          <jcis>
            <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;bijlage=1&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="bijlage=1"/>
          </jcis>
        </meta-data>
      </bijlage>
    </wet-besluit>
    <meta-data>
      <jcis>
        <jci versie="1.3" verwijzing="jci1.3:c:BWBR9999901&amp;z=2026-01-01&amp;g=2026-01-01" onderdeel="wetgeving"/>
      </jcis>
    </meta-data>
  </wetgeving>
</toestand>
