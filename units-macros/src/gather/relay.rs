//! Questions that only the compiler can answer, and the macros that carry the answers back.
//!
//! A macro sees only its own input. To learn more it emits code that calls it again, with one reply
//! added to that input. It asks in the same order each time, so replies need no labels.

use crate::lists::Listed;
use crate::tokens::{Name, Path};
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, format_ident, quote, quote_spanned};

/// What to emit in place of a system: a question, a topic, or an error.
pub struct Emit(pub TokenStream);

impl From<syn::Error> for Emit {
    fn from(error: syn::Error) -> Self {
        Self(error.into_compile_error())
    }
}

pub struct Dialogue {
    /// The path of `units-core`.
    pub core: TokenTree,
    /// All of the input, to be given back with the next reply.
    pub state: TokenStream,
    replies: Vec<TokenStream>,
    asked: usize,
}

impl Dialogue {
    /// Takes `$crate { declarations } { reply }…`, and gives the declarations too.
    pub fn resume(state: TokenStream) -> syn::Result<(Self, TokenStream)> {
        let mut trees = state.clone().into_iter();
        let (Some(core), Some(TokenTree::Group(body))) = (trees.next(), trees.next()) else {
            return Err(syn::Error::new(Span::call_site(), "call this through `unit_system!`"));
        };
        let replies = trees.filter_map(|tree| match tree {
            TokenTree::Group(reply) => Some(reply.stream()),
            _ => None,
        });
        Ok((Self { core, state, replies: replies.listed(), asked: 0 }, body.stream()))
    }

    /// The reply to the next question, if it has been asked before.
    pub fn reply(&mut self) -> Option<TokenStream> {
        self.asked += 1;
        self.replies.get(self.asked - 1).cloned()
    }

    /// What the [`relay`] called `name` holds, in the module of `path` or at `path` itself.
    pub fn fetch(
        &mut self,
        system: &Name,
        path: &Path,
        name: Option<&str>,
    ) -> Result<TokenStream, Emit> {
        if let Some(reply) = self.reply() {
            return Ok(reply);
        }
        // A wrong path must give one error, not one more for each use of the missing system. The
        // compiler says nothing of unknown names once a glob import has failed, so one is made to
        // fail unless the relay runs. It reports only the first failed import at a span.
        let span = path.last.span();
        let (lead, last) = match name {
            Some(name) => (quote!(#path::), Ident::new(name, span).into_token_stream()),
            None => (path.lead.clone(), path.last.to_token_stream()),
        };
        let (asked, state, wanted) = (self.asked, &self.state, &path.last.text);
        let role = if name.is_some() { "Topic" } else { "Parent" };
        let relay = format_ident!("__{wanted}_in_{}_{asked}", system.text, span = span);
        let answered = format_ident!("{role}Of{}_{asked}", system.text, span = span);
        let import = quote_spanned!(span=> #lead { #last as #relay });
        Err(Emit(quote! {
            #[allow(unused_imports)]
            use #import;
            #relay! { #answered #state }
            const _: () = {
                #[allow(unused_imports, clippy::all, clippy::pedantic)]
                use #answered::*;
            };
        }))
    }
}

/// The rules of a `macro_rules!` that hands `payload` to whichever invocation fetches it.
pub fn relay(payload: &TokenStream) -> TokenStream {
    quote! {{
        ($answered:ident $core:tt $($state:tt)*) => {
            #[allow(dead_code, non_camel_case_types)]
            enum $answered {}
            $core::__private::expand! { $core $($state)* { #payload } }
        };
    }}
}
