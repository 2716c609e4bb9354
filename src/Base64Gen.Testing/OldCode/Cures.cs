using System.Numerics;
using Base64Gen.CompilerServices;

namespace Base64Gen.Testing;

/// <summary>
/// Finds the edits that would make a declaration write the old code's texts. It first takes off what frames the symbols. Then it
/// tries each order of the digits, until one gives the old texts, in the same symbols or in others.
/// </summary>
/// <param name="facts">The declaration's constants.</param>
/// <param name="write">Writes the declaration's text, or gives null for a value that it refuses.</param>
/// <param name="probes">The old code's texts.</param>
internal sealed class Cures(AlphabetFacts facts, Func<byte[], string?> write, Probe[] probes)
{
    private const int FewestProbes = 10;

    private bool IsBits => !facts.Has(AlphabetTraits.Number | AlphabetTraits.Blocks);

    /// <summary>Some sentences, or none.</summary>
    public string ForCodec() => Find(id: null, [new("", Body), .. OtherDigitOrder(isInteger: false, Body)]);

    public string ForId(DeclaredId id)
    {
        List<Order> orders = [new("", Body), .. OtherDigitOrder(id.Kind.IsInteger, Body)];
        if (id.Kind.IsGuid)
        {
            string? Swapped(byte[] bytes) => Body(new Guid(bytes, bigEndian: true).ToByteArray());
            bool isLittleEndian = id.Options.HasFlag(IdOptions.LittleEndian);
            string cure = $"The old code takes a Guid's bytes in the other order: set BigEndian = {Flag(isLittleEndian)}.";
            orders.Add(new(cure, Swapped));
            orders.AddRange(OtherDigitOrder(isInteger: false, Swapped).Select(order => order with { Cure = $"{cure} {order.Cure}" }));
        }

        return Find(id, orders);
    }

    private string Find(DeclaredId? id, IEnumerable<Order> orders)
    {
        if (probes.Length < FewestProbes)
            return "";

        var frame = new OldFrame(facts, id, [.. probes.Select(probe => (write(probe.Input)!, probe.Old))]);
        string[] oldBodies = [.. frame.OldSymbols.Select(WithoutChecks)];
        foreach (Order order in orders)
        {
            IEnumerable<string> bodies = probes.Select(probe => order.Write(probe.Input) ?? "");
            (string Ours, string Old)[] pairs = [.. bodies.Zip(oldBodies).Where(pair => pair.First.Length == pair.Second.Length)];
            if (pairs.Length >= FewestProbes && SymbolCures.Replacing(facts.Symbols, pairs) is { } symbols)
                return Join([.. frame.Cures, order.Cure, symbols]);
        }

        return Join([.. frame.Cures, SymbolCures.Comparing(facts.Symbols, oldBodies.Select(facts.WithoutPadding))]);
    }

    private string? Body(byte[] input) => write(input) is { } text ? WithoutChecks(facts.SymbolsOf(text)) : null;

    private string WithoutChecks(string symbols) => symbols[..Math.Max(0, symbols.Length - facts.CheckSymbols)];

    /// <summary>What the declaration would write with the other setting of <c>LowFirst</c>, if its packing has that option.</summary>
    private Order[] OtherDigitOrder(bool isInteger, Func<byte[], string?> body)
    {
        bool isLowFirst = facts.Has(isInteger ? AlphabetTraits.HasLowFirstDigits : AlphabetTraits.LowFirst);
        string oldFirst = isLowFirst ? "most" : "least";
        string cure = $"The old code writes the {oldFirst} significant part first: set LowFirst = {Flag(!isLowFirst)}.";
        if (isInteger)
            return [new(cure, input => Reverse(body(input), int.MaxValue))];
        if (IsBits)
            return [new(cure, input => MirrorSymbols(body([.. input.Select(each => (byte)Mirror(each, 8))])))];
        return facts.Has(AlphabetTraits.Blocks) ? [new(cure, input => Reverse(body(input), facts.GroupSymbols))] : [];
    }

    /// <summary>Mirroring each byte before encoding, and each symbol after it, gives the other order of bits.</summary>
    private string MirrorSymbols(string? body)
    {
        int bits = BitOperations.Log2((uint)facts.Symbols.Length);
        return string.Concat((body ?? "").Select(symbol => facts.Symbols[Mirror(facts.ValueOf(symbol), bits)]));
    }

    private static int Mirror(int value, int bits) => Enumerable.Range(0, bits).Sum(bit => ((value >> bit) & 1) << (bits - 1 - bit));

    private static string Reverse(string? body, int blockLength) =>
        string.Concat((body ?? "").Chunk(blockLength).SelectMany(block => Enumerable.Reverse(block)));

    private static string Flag(bool value) => value ? "true" : "false";

    private static string Join(IEnumerable<string> sentences) => string.Join(' ', sentences.Where(sentence => sentence.Length > 0));

    /// <summary>A way to write a body's symbols, and the edit that chooses it.</summary>
    private sealed record Order(string Cure, Func<byte[], string?> Write);
}
