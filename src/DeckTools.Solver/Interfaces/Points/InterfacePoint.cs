using DeckTools.Contact;
using DeckTools.Geometry;
using DeckTools.Solver.Core;

namespace DeckTools.Solver.Interfaces;

/// <summary>
/// A contact point with its degrees of freedom. It never changes: surfaces that are paired anew get new points.
/// </summary>
/// <param name="secondary">The weights by which heat and current cross, as are those of the main side.</param>
internal sealed class InterfacePoint(
    ContactPoint contact, NodeWeight[] secondary, NodeWeight[] main, Analysis analysis, PairedPoints pairing)
{
    public ContactPoint Contact => contact;

    public double Area => contact.Area;

    public Vec3 Normal => contact.Normal;

    /// <summary>The clearance at the displacements of the pairing.</summary>
    public double PairedGap { get; init; }

    /// <summary>
    /// The pressure per displacement of the elements beside it. Zero where a side has no displacements, and can bear nothing.
    /// </summary>
    public double ElementStiffness { get; init; }

    public PointSide Secondary { get; } = PointSide.Of(secondary, analysis.Dofs);

    public PointSide Main { get; } = PointSide.Of(main, analysis.Dofs);

    /// <summary>The side whose temperature the conductance depends on. It differs from the secondary only on a shell.</summary>
    public PointSide SecondaryReference => field ??= ReferenceSurface.Behind(Secondary, contact.SecondaryElement, analysis);

    public PointSide MainReference => field ??= ReferenceSurface.Behind(Main, contact.MainElement, analysis);

    public PointSide SecondaryPotential => field ??= Secondary.For(Dof.Potential, analysis.Dofs);

    public PointSide MainPotential => field ??= Main.For(Dof.Potential, analysis.Dofs);

    public RelativeMotion Motion => field ??= new RelativeMotion(contact, analysis, pairing.PairedAt);

    public bool HasTemperatures => Secondary.HasTemperature && Main.HasTemperature;

    public bool HasPotentials => HasTemperatures && !SecondaryPotential.Dofs.Contains(-1) && !MainPotential.Dofs.Contains(-1);

    public Vec3 Tangential(Vec3 vector) => vector - Normal.Dot(vector) * Normal;

    /// <summary>How far the secondary side has slid along the main one between two sets of values.</summary>
    public Vec3 Sliding(double[] values, double[] since) => Tangential(Motion.Of(values, since));

    /// <summary>The secondary temperature less the main one, or zero where a side has none.</summary>
    public double TemperatureJump(double[] values) => HasTemperatures ? Secondary.Of(values) - Main.Of(values) : 0;

    /// <summary>That of the two sides, or zero where a side has none.</summary>
    public double MeanTemperature(double[] values) => HasTemperatures ? (Secondary.Of(values) + Main.Of(values)) / 2 : 0;

    public double PotentialDrop(double[] values) => SecondaryPotential.Of(values) - MainPotential.Of(values);

    /// <summary>As many field variables as the span holds: the means of the two sides.</summary>
    public void MeanFields(Span<double> fields)
    {
        Span<double> ofMain = stackalloc double[fields.Length];
        PointSide opposite = Main.Nodes.Length > 0 ? Main : Secondary;
        analysis.State.Predefined.FieldsAt(Secondary.Nodes, Secondary.Weights, fields);
        analysis.State.Predefined.FieldsAt(opposite.Nodes, opposite.Weights, ofMain);
        for (int variable = 0; variable < fields.Length; variable++)
        {
            fields[variable] = (fields[variable] + ofMain[variable]) / 2;
        }
    }
}
