using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>
/// The runtime's interfaces for parsing and formatting. An id has one text in every culture, so the methods that take a
/// provider are explicit: public ones would have analyzers ask for a provider at each call (CA1305).
/// </summary>
internal sealed class IdInterfaces(IdMethods methods, IdShape id)
{
    private static readonly Parameter Provider = new(TypeNames.FormatProvider, "provider", "") { OnNull = OnNull.Accepts };

    /// <summary>ISpanParsable brings IParsable with it.</summary>
    public IEnumerable<string> Names() => Members().Select(member => member.Interface!).Distinct().Where(name => name != Parsable);

    private string Parsable => $"global::System.IParsable<{methods.Self}>";

    public IEnumerable<Member> Members()
    {
        var format = new Parameter(TypeNames.String, "format", "") { OnNull = OnNull.Accepts };
        List<Member> members = [methods.Format.Of("global::System.IFormattable") with { Parameters = [format, Provider] }];
        if (id.Gets(IdExtras.SpanFormattable))
            members.Add(Formatting("global::System.ISpanFormattable", methods.FormatChars));
        if (id.Gets(IdExtras.Utf8SpanFormattable))
            members.Add(Formatting("global::System.IUtf8SpanFormattable", methods.FormatUtf8));

        if (id.Gets(IdExtras.SpanParsable))
        {
            members.AddRange(Parsing(Parsable, TextParts.String, TextParts.String with { OnNull = OnNull.ReturnsFalse }));
            members.AddRange(Parsing($"global::System.ISpanParsable<{methods.Self}>", TextParts.Chars, TextParts.Chars));
        }

        if (id.Gets(IdExtras.Utf8SpanParsable))
            members.AddRange(Parsing($"global::System.IUtf8SpanParsable<{methods.Self}>", TextParts.Utf8, TextParts.Utf8));
        return members;
    }

    private static Member Formatting(string contract, Member plain)
    {
        var format = new Parameter(TypeNames.Chars, "format", "");
        return plain.ForwardingTo(plain.Name).Of(contract) with { Parameters = [.. plain.Parameters, format, Provider] };
    }

    private Member[] Parsing(string contract, Parameter text, Parameter textToTry)
    {
        var parse = new Member(methods.Self, "Parse", text, Provider).WithBody("Parse(text)");
        var tryParse = new Member(TypeNames.Bool, "TryParse", textToTry, Provider, methods.Result).WithBody("TryParse(text, out result)");
        return [parse.Static().Of(contract), tryParse.Static().Of(contract)];
    }
}
