"""Renders a layer with the style beside it in QGIS, off screen. Debian's Python runs this.

    qgis_render.py LAYER SYSTEM LEFT BOTTOM RIGHT TOP OUT.png OURS.png

It prints the share of the dark pixels, which are the symbols' borders, that have none near them in the other picture.
"""
import sys

from qgis.core import (QgsApplication, QgsCoordinateReferenceSystem, QgsMapRendererSequentialJob, QgsMapSettings,
                       QgsRectangle, QgsVectorLayer)
from qgis.PyQt.QtGui import QColor, QImage

path, system, *extent, out, ours = sys.argv[1:]
application = QgsApplication([], False)
application.initQgis()
expected = QImage(ours)
layer = QgsVectorLayer(path, "symbols", "ogr")
settings = QgsMapSettings()
settings.setLayers([layer])
settings.setDestinationCrs(QgsCoordinateReferenceSystem(system.replace("+", "PROJ:+", 1)) if system else layer.crs())
settings.setOutputSize(expected.size())
settings.setOutputDpi(96 * 3)
settings.setBackgroundColor(QColor("white"))
settings.setExtent(QgsRectangle(*map(float, extent)))
job = QgsMapRendererSequentialJob(settings)
job.start()
job.waitForFinished()
drawn = job.renderedImage()
drawn.save(out)


def pixels(image, is_wanted):
    image = image.convertToFormat(QImage.Format_Grayscale8)
    data, line = image.constBits().asstring(image.byteCount()), image.bytesPerLine()
    return {(at % line, at // line) for at, grey in enumerate(data) if is_wanted(grey) and at % line < image.width()}


def strays(some, others):
    return sum(all((x + dx, y + dy) not in others for dx in range(-2, 3) for dy in range(-2, 3)) for x, y in some)


theirs, mine = (pixels(image, lambda grey: grey < 110) for image in (drawn, expected))
print((strays(theirs, mine) + strays(mine, theirs)) / (len(theirs) + len(mine)))
