//! A figure as marks on two axes, drawn as PNG or SVG.

use std::ops::Range;

use anyhow::{Result, anyhow};
use plotters::coord::Shift;
use plotters::prelude::*;
use plotters::style::register_font;

use crate::terminal::printable;

pub type Point = (f64, f64);

pub struct Axis {
    pub label: String,
    pub range: Range<f64>,
}

impl Axis {
    pub fn new(label: impl Into<String>, range: Range<f64>) -> Self {
        Self { label: label.into(), range }
    }
}

pub enum Marks {
    Dots(Vec<Point>),
    /// By opposite corners.
    Boxes(Vec<[Point; 2]>),
}

pub struct Figure {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    pub marks: Marks,
    /// Heights to mark with a line.
    pub guides: Vec<f64>,
}

const INK: RGBColor = RGBColor(0x2F, 0x6F, 0xB5);
const GUIDE: RGBColor = RGBColor(0xF0, 0x8A, 0x1C);
const FONT: &str = "sans-serif";

/// A tick's label, without the noise of binary fractions.
fn tick(value: f64) -> String {
    let rounded: f64 = format!("{value:.5e}").parse().unwrap_or(value);
    match rounded.abs() {
        ..1e-15 => "0".into(),
        1e-4..1e7 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    }
}

impl Figure {
    pub fn to_png(&self, side: u32) -> Result<Vec<u8>> {
        let (mut pixels, mut bytes) = (vec![0; 3 * (side * side) as usize], Vec::new());
        self.draw(BitMapBackend::with_buffer(&mut pixels, (side, side)).into_drawing_area())?;
        let mut encoder = png::Encoder::new(&mut bytes, side, side);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header()?.write_image_data(&pixels)?;
        Ok(bytes)
    }

    pub fn to_svg(&self, side: u32) -> Result<Vec<u8>> {
        let mut text = String::new();
        self.draw(SVGBackend::with_string(&mut text, (side, side)).into_drawing_area())?;
        Ok(text.into())
    }

    fn draw<B: DrawingBackend>(&self, area: DrawingArea<B, Shift>) -> Result<()> {
        // The font is built in, since a cluster's nodes seldom have any.
        register_font(FONT, FontStyle::Normal, dejavu::sans::regular())
            .map_err(|_| anyhow!("the built-in font is damaged"))?;
        self.draw_on(&area)
            .and_then(|()| area.present())
            .map_err(|cause| anyhow!("cannot draw: {cause}"))
    }

    fn draw_on<B: DrawingBackend>(
        &self,
        area: &DrawingArea<B, Shift>,
    ) -> Result<(), DrawingAreaErrorKind<B::ErrorType>> {
        // Sizes are in fortieths of the side.
        let unit = f64::from(area.dim_in_pixel().0) / 40.0;
        let title_size = unit * (80.0 / self.title.chars().count() as f64).clamp(0.6, 1.5);
        area.fill(&WHITE)?;
        let area =
            area.margin(unit / 2.0, 0, 0, 0).titled(&printable(&self.title), (FONT, title_size))?;
        let mut chart = ChartBuilder::on(&area)
            .margin(unit)
            .margin_right(2.0 * unit)
            .x_label_area_size(3.5 * unit)
            .y_label_area_size(5.5 * unit)
            .build_cartesian_2d(self.x.range.clone(), self.y.range.clone())?;
        let mut mesh = chart.configure_mesh();
        mesh.disable_mesh().label_style((FONT, 1.2 * unit)).axis_desc_style((FONT, 1.3 * unit));
        mesh.x_desc(&self.x.label).x_labels(8).x_label_formatter(&|&x| tick(x));
        mesh.y_desc(&self.y.label).y_labels(8).y_label_formatter(&|&y| tick(y)).draw()?;

        match &self.marks {
            Marks::Dots(dots) => {
                let size = (unit / if dots.len() < 2000 { 5.0 } else { 8.0 }).max(2.0) as i32;
                let dot = |&at: &Point| {
                    EmptyElement::at(at) + Rectangle::new([(0, 0), (size, size)], INK.filled())
                };
                chart.draw_series(dots.iter().map(dot))?
            }
            Marks::Boxes(boxes) => chart
                .draw_series(boxes.iter().map(|&corners| Rectangle::new(corners, INK.filled())))?,
        };
        for &height in &self.guides {
            let ends = [self.x.range.start, self.x.range.end].map(|x| (x, height));
            chart.draw_series(LineSeries::new(ends, GUIDE.stroke_width(2)))?;
        }
        Ok(())
    }
}
