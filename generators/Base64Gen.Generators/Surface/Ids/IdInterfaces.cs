using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>
/// The runtime's interfaces for parsing and formatting. An id has one text in every culture, so the methods that take a
/// provider are explicit: public ones would have analyzers ask for a provider at each call (CA1305).
/// </summary>
internal sealed class IdInterfaces(IdMethods methods, IdShape id)
{
    public static readonly Parameter Provider = new(TypeNames.FormatProvider, "provider", "Ignored.") { OnNull = OnNull.Accepts };

    private string Parsable => $"global::System.IParsable<{methods.Self}>";

    private string Utf8Parsable => $"global::System.IUtf8SpanParsable<{methods.Self}>";

    /// <summary>ISpanParsable brings IParsable with it.</summary>
    public IEnumerable<string> Names() => Members().Select(member => member.Interface!).Distinct().Where(name => name != Parsable);

    public IEnumerable<Member> Members()
    {
        var format = new Parameter(TypeNames.String, "format", "") { OnNull = OnNull.Accepts };
        var spanFormat = new Parameter(TypeNames.Chars, "format", "");
        List<Member> members = [methods.Format.Of("global::System.IFormattable") with { Parameters = [format, Provider] }];
        if (id.Gets(IdExtras.SpanFormattable))
            members.Add(methods.FormatChars.Implementing("global::System.ISpanFormattable", spanFormat, Provider));
        if (id.Gets(IdExtras.Utf8SpanFormattable))
            members.Add(methods.FormatUtf8.Implementing("global::System.IUtf8SpanFormattable", spanFormat, Provider));

        if (id.Gets(IdExtras.SpanParsable))
        {
            members.AddRange(Parsing(Parsable, methods.Parse.ForString(), methods.TryParse.ForString()));
            members.AddRange(Parsing($"global::System.ISpanParsable<{methods.Self}>", methods.Parse, methods.TryParse));
        }

        if (id.Gets(IdExtras.Utf8SpanParsable))
            members.AddRange(Parsing(Utf8Parsable, methods.Parse.ForUtf8(), methods.TryParse.ForUtf8()));
        return members;
    }

    private static Member[] Parsing(string contract, Member parse, Member tryParse) =>
    [
        parse.Implementing(contract, Provider),
        tryParse.Implementing(contract) with { Parameters = [tryParse.Parameters[0], Provider, tryParse.Parameters[1]] },
    ];
}
