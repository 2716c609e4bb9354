using System.Globalization;
using System.Numerics;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws of ids and of fixed-size bytes.</summary>
internal sealed class IdLaws
{
    private readonly DeclaredId _id;
    private readonly Converters _converters;
    private readonly SpanWriter[] _writers;

    // These run the user's constructor and converters, so they are made within the first law that needs them.
    private readonly Lazy<ValueCases> _values;
    private readonly Lazy<Reader[]> _readers;

    public IdLaws(DeclaredId id)
    {
        _id = id;
        _converters = new(id.Type);
        _writers = SpanWriter.Of(id.Type);
        _values = new(() => new ValueCases(id));
        _readers = new(() =>
        [
            .. Readers.Of(id.Type, id.Type, "Parse", "TryParse", "Validate"),
            .. _converters.Readers(id.Create(Values.Extremes[0])),
        ]);
    }

    private ValueCases Values => _values.Value;

    private TextCases Texts => new(_id.Facts, [.. Values.First.Select(_id.Write)], random => _id.Write(Values.Draw(random)));

    /// <summary>A broken member often breaks several laws, so the one that says most about it comes first.</summary>
    public void Check(LawRun run)
    {
        run.Check(nameof(RoundTrip), () => Values.All, RoundTrip);
        run.Check(nameof(WritersAgree), () => Values.All, WritersAgree);
        run.Check(nameof(PatternHolds), () => Values.All, PatternHolds);
        run.Check(nameof(MaxLengthHolds), () => Values.All, MaxLengthHolds);
        new ComparisonLaws(_id).Check(run, Values);
        run.Check(nameof(CorruptTextNeverThrows), () => Texts.NearlyValid, CorruptTextNeverThrows);
        if (_id.Facts.CheckSymbols > 0)
            run.Check(nameof(CheckSymbolsCatchSlips), () => Texts.Mistyped, CheckSymbolsCatchSlips);
        run.Check(nameof(OneSpelling), () => Texts.NearlyValid, OneSpelling);
        run.Check(nameof(ReadersAgree), () => Texts.NearlyValid, ReadersAgree);
        run.Check(nameof(NoAllocation), () => Texts.NearlyValid, NoAllocation);
    }

    private void RoundTrip(BigInteger number)
    {
        object id = _id.Create(number);
        string text = _id.Write(number);
        object? read = new Reader("Parse(String)", input => _id.Parse(input.Text), MayThrow: true).Read(new Input(text));
        Require(read is not null, $"It is written as {Show.Text(text)}, which Parse refuses");
        Require(ValueOf(read) == ValueOf(id), $"It is written as {Show.Text(text)}, from which Parse reads {ValueOf(read)}");

        foreach ((string name, object? converted) in _converters.RoundTrips(id))
            Require(ValueOf(converted) == ValueOf(id), $"{name} reads {ValueOf(converted)} from what it wrote");
    }

    private void WritersAgree(BigInteger number)
    {
        object id = _id.Create(number);
        string text = _id.Write(number);
        IEnumerable<(string, string?)> others =
        [
            ("IFormattable.ToString", ((IFormattable)id).ToString(format: null, CultureInfo.InvariantCulture)),
            .. _writers.Select(writer => (writer.Name, writer.Write(id, 2 * text.Length))),
            .. _writers.Select(writer => ($"In exact room, {writer.Name}", writer.Write(id, text.Length))),
            .. _converters.Texts(id),
        ];
        foreach ((string name, string? other) in others)
            Require(other == text, $"{name} writes {Show.Text(other)}, but ToString() writes {Show.Text(text)}");

        foreach (SpanWriter writer in _writers)
            Require(writer.Write(id, text.Length - 1) is null, $"{writer.Name} returns true with too little room");
    }

    private void PatternHolds(BigInteger number) => ReadingLaws.MatchesPattern(_id.Write(number), _id.Pattern);

    private void MaxLengthHolds(BigInteger number)
    {
        string text = _id.Write(number);
        Require(text.Length <= _id.MaxLength, $"The text {Show.Text(text)} is longer than the MaxLength of {_id.MaxLength}");
    }

    private void CorruptTextNeverThrows(string text) => ReadingLaws.NeverThrow(_readers.Value, text);

    private void CheckSymbolsCatchSlips(string mistyped)
    {
        if (!_id.FallbackReads(mistyped))
            ReadingLaws.RefuseSlip(_readers.Value, mistyped);
    }

    private void OneSpelling(string text)
    {
        var input = new Input(text);
        foreach (Reader reader in _readers.Value)
        {
            if (reader.Read(input) is not { } id || id == Reader.Valid)
                continue;

            string written = id.ToString() ?? "";
            bool isDeclared = Spelling.IsSame(text, written, _id.Facts) || _id.FallbackReads(text);
            Require(isDeclared, $"{reader.Name} accepts it, but the value that it gives is written as {Show.Text(written)}");
        }
    }

    private void ReadersAgree(string text) => ReadingLaws.Agree(_readers.Value, text, ValueOf);

    private void NoAllocation(string text)
    {
        object? id = _readers.Value.Select(reader => reader.Read(new Input(text))).FirstOrDefault(read => read != Reader.Valid);

        // A constructor refuses a value by throwing, and a fallback may call any old library.
        if (!_id.HasRules || id?.ToString() == text)
            ReadingLaws.AllocateNothing(_readers.Value, text);
        if (id is null)
            return;

        var room = new Room(_id.MaxLength);
        foreach (SpanWriter writer in _writers)
            ReadingLaws.AllocatesNothing(writer.Name, () => writer.Call(id, room));
    }

    /// <summary>Ids are compared by this, since their own <c>Equals</c> may be what is broken.</summary>
    private string ValueOf(object? id) => id is null ? "null" : _id.Kind.Show(_id.NumberOf(id));
}
