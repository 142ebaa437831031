using System.Collections;
using DeckTools.Syntax;

namespace DeckTools.Model;

/// <summary>A value of a data line that no reader took.</summary>
/// <param name="Line">Among the card's data lines, from 1.</param>
/// <param name="Column">From 1.</param>
public readonly record struct UnreadField(Field Field, int Line, int Column);

/// <summary>Open while the readers build the job. What a check or a rule looks at, before or after, is not consumed.</summary>
internal sealed class ConsumptionGate
{
    public bool IsOpen { get; set; }
}

/// <summary>
/// What the readers took from one card, so that a solver can refuse the rest. Taking is reading: <see cref="Card.Has"/> takes a
/// flag, <see cref="Card.Value"/> or <see cref="Card.Choice"/> a parameter with its value, and the indexer of <see cref="Row"/>
/// a field. <see cref="Card.Parameters"/>, <see cref="Card.Parameter"/> and <see cref="Row.Fields"/> only look.
/// </summary>
public sealed class Consumption
{
    private readonly Card card;
    private readonly ConsumptionGate gate;

    /// <summary>A bit for each parameter, by its place on the keyword line.</summary>
    private ulong takenNames;
    private ulong takenValues;

    /// <summary>A bit for each byte of a body, set where a field that was taken starts.</summary>
    private Dictionary<SourceSpan, BitArray>? takenFields;
    private (SourceSpan Body, BitArray? Starts) latest;
    private bool isAllDataTaken;

    internal Consumption(Card card, ConsumptionGate gate) => (this.card, this.gate) = (card, gate);

    /// <summary>Whether something uses the definition on this card by its name.</summary>
    public bool IsReferenced { get; private set; }

    /// <summary>The parameters that were not taken, or that were taken as flags and have a value other than YES.</summary>
    public IEnumerable<CardParameter> UnreadParameters => card.Parameters.Where((parameter, index) =>
        ((parameter.Value is null or { Name: "YES" } ? takenNames : takenValues) & BitOf(index)) == 0);

    /// <summary>The fields that were not taken, but for remarks, blanks and zeros, which are blanks to Abaqus.</summary>
    public IEnumerable<UnreadField> UnreadFields =>
        from row in (isAllDataTaken ? [] : card.Rows).Index()
        from value in row.Item.Fields.TakeWhile(value => !value.IsRemark).Index()
        where !value.Item.IsEmpty && !IsTaken(value.Item.Span) && !(value.Item.TryGetNumber(out double number) && number == 0)
        select new UnreadField(value.Item, row.Index + 1, value.Index + 1);

    internal void TakeParameter(string name, bool withValue)
    {
        for (int index = 0; gate.IsOpen && index < card.Parameters.Count; index++)
        {
            ulong bit = card.Parameters[index].Name == name ? BitOf(index) : 0;
            takenNames |= bit;
            takenValues |= withValue ? bit : 0;
        }
    }

    /// <summary>The values that one placeholder stands for are taken together.</summary>
    internal void TakeField(SourceSpan field)
    {
        if (gate.IsOpen && !field.IsEmpty)
        {
            latest = latest.Starts is not null && Holds(latest.Body, field) ? latest : StartsAround(field);
            latest.Starts![field.Start - latest.Body.Start] = true;
        }
    }

    /// <summary>For a reader that goes through the bytes itself, and answers for every value.</summary>
    internal void TakeAllData() => isAllDataTaken = true;

    /// <summary>For a card that is not read, since the same text was read for another job.</summary>
    internal void CopyFrom(Consumption other)
    {
        (takenNames, takenValues, isAllDataTaken) = (other.takenNames, other.takenValues, other.isAllDataTaken);
        takenFields = other.takenFields?.ToDictionary(body => body.Key, body => new BitArray(body.Value));
        latest = default;
        IsReferenced = other.IsReferenced;
    }

    internal void NoteReference() => IsReferenced |= gate.IsOpen;

    private static ulong BitOf(int index) => index < 64 ? 1UL << index : 0;

    private static bool Holds(SourceSpan body, SourceSpan field) =>
        body.File == field.File && body.Start <= field.Start && field.Start < body.End;

    private (SourceSpan, BitArray) StartsAround(SourceSpan field)
    {
        SourceSpan body = card.Bodies.First(one => Holds(one, field));
        return (body, (takenFields ??= []).GetOrAdd(body, _ => new BitArray(body.Length)));
    }

    private bool IsTaken(SourceSpan field) =>
        takenFields?.Any(body => Holds(body.Key, field) && body.Value[field.Start - body.Key.Start]) == true;
}
