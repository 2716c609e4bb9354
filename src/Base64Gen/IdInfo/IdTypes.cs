#if NET
using System.Diagnostics.CodeAnalysis;
#endif
using Base64Gen.CompilerServices;
using Base64Gen.Ids;

namespace Base64Gen.IdInfo;

/// <summary>Tells ids from other types. It goes by a name, since Base64Gen and Base64Gen.StrongName each have the interface.</summary>
internal static class IdTypes
{
    public static bool IsId(Type type) => type is { IsValueType: true, ContainsGenericParameters: false } && ContractOf(type) is not null;

    /// <summary>The <see cref="IEncodedId"/> of the package that the type was compiled with.</summary>
#if NET
    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "This library's interface is kept, since this code names it.")]
#endif
    public static Type? ContractOf(Type type) =>
        typeof(IEncodedId).IsAssignableFrom(type) ? typeof(IEncodedId) : type.GetInterface(typeof(IEncodedId).FullName!);

    /// <summary>Null for an id that was compiled with version 1.1.0 or with the other package.</summary>
    public static EncodedIdInfo? GeneratedInfoOf(Type id) =>
        typeof(IIdInfoSource).IsAssignableFrom(id) ? ((IIdInfoSource)DefaultId.Of(id)).CreateInfo() : null;
}
