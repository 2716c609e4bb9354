using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Base64Gen.Ids;

namespace Base64Gen.CompilerServices;

/// <summary>Leads every framework to a <c>Parse</c> or <c>TryParse</c> that the user wrote in an id. For generated code only.</summary>
/// <remarks>The generated <see cref="IEncodedId.Parse"/> calls that method, and these call it in turn.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class UsersReader
{
    /// <summary>Reads a text in UTF-8, or throws.</summary>
    /// <typeparam name="TId">The id.</typeparam>
    public static TId Parse<TId>(ReadOnlySpan<byte> text)
        where TId : struct, IEncodedId =>
#if NET
        (TId)default(TId).Parse(Encoding.UTF8.GetString(text));
#else
        (TId)default(TId).Parse(Encoding.UTF8.GetString(text.ToArray()));
#endif

    /// <summary>Reads a text, or returns false.</summary>
    /// <typeparam name="TId">The id.</typeparam>
    public static bool TryParse<TId>([NotNullWhen(true)] string? text, out TId id)
        where TId : struct, IEncodedId
    {
        id = default;
        if (text is null)
            return false;

        try
        {
            id = (TId)default(TId).Parse(text);
            return true;
        }
        catch (Exception thrown) when (Refusals.IsOfBadText(thrown))
        {
            return false;
        }
    }

    /// <summary>The exception for a text that the user's <c>TryParse</c> refused.</summary>
    /// <param name="error">The fault that the id's own format finds in the text, if any.</param>
    public static DecodeException Refusal(DecodeError error) => new(error.Kind == DecodeErrorKind.None ? Refusals.OfUsersRule : error);
}
