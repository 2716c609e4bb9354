using System.Reflection;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>The laws of random codes.</summary>
internal sealed class CodeLaws(DeclaredCode code)
{
    private readonly Reader[] _judges = Readers.Of(code.Type, typeof(string), "IsValid", "Validate");
    private readonly Reader[] _normalizers = Readers.Of(code.Type, typeof(string), "Normalize", "TryNormalize");

    private readonly Func<string>? _new = Methods.Named(code.Type, BindingFlags.Static, "New")
        .FirstOrDefault(method => method.ReturnType == typeof(string) && method.GetParameters().Length == 0)
        ?.CreateDelegate<Func<string>>();

    private Reader[] AllReaders => [.. _judges, .. _normalizers];

    private string[] Edges => [code.Write(code.Body(_ => 0)), code.Write(code.Body(place => place))];

    /// <summary><c>New()</c> takes no seed, so a replay repeats the other cases exactly, and draws these anew.</summary>
    private Cases<string> NewCodes => new(Edges, random => _new is null ? Draw(random) : _new(), _ => [], Show.Input);

    private TextCases Texts => new(code.Facts, Edges, Draw);

    public void Check(LawRun run)
    {
        run.Check(nameof(NewIsValid), () => NewCodes, NewIsValid);
        run.Check(nameof(PatternHolds), () => NewCodes, PatternHolds);
        run.Check(nameof(NewIsNormalized), () => NewCodes, NewIsNormalized);
        run.Check(nameof(CorruptTextNeverThrows), () => Texts.NearlyValid, CorruptTextNeverThrows);
        if (code.Facts.CheckSymbols > 0)
            run.Check(nameof(CheckSymbolsCatchSlips), () => Texts.Mistyped, CheckSymbolsCatchSlips);
        run.Check(nameof(ReadersAgree), () => Texts.NearlyValid, ReadersAgree);
        run.Check(nameof(NoAllocation), () => Texts.NearlyValid, NoAllocation);
    }

    private string Draw(Random random) => code.Write(code.Body(_ => random.Next()));

    private void NewIsValid(string text)
    {
        foreach (Reader judge in _judges)
            Require(judge.Read(new Input(text)) is not null, $"{judge.Name} refuses this new code");
    }

    private void PatternHolds(string text)
    {
        if (code.Pattern is { } pattern)
            ReadingLaws.MatchesPattern(text, pattern);
        if (code.Length is { } length)
            Require(text.Length == length, $"It has {text.Length} characters, but Length is {length}");
    }

    private void NewIsNormalized(string text)
    {
        foreach (Reader normalizer in _normalizers)
        {
            string? normalized = normalizer.Read(new Input(text)) as string;
            Require(normalized == text, $"{normalizer.Name} gives {Show.Text(normalized)} for this new code");
        }
    }

    private void CorruptTextNeverThrows(string text) => ReadingLaws.NeverThrow(AllReaders, text);

    private void CheckSymbolsCatchSlips(string mistyped) => ReadingLaws.RefuseSlip(AllReaders, mistyped);

    /// <summary>Normalizing tidies a pasted text first, so it accepts all that is valid, and more.</summary>
    private void ReadersAgree(string text)
    {
        bool isValid = _judges[0].Read(new Input(text)) is not null;
        static string ShowCode(object normalized) => Show.Text((string)normalized);
        ReadingLaws.Agree(isValid ? AllReaders : _judges, text, ShowCode);
        ReadingLaws.Agree(_normalizers, text, ShowCode);
    }

    private void NoAllocation(string text) => ReadingLaws.AllocateNothing(AllReaders, text);
}
