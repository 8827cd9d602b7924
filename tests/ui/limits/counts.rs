macro_rules! too_many_topics {
    ($($topic:ident)*) => {
        unit_system::unit_system! {
            pub system Library;
            $(include $topic;)*
        }
    };
}

too_many_topics!(
    a b c d e f g h i j k l m n o p q r s t u v w x
    aa bb cc dd ee ff gg hh ii jj kk ll mm nn oo pp qq rr ss tt uu vv ww xx
    the_49th
);

macro_rules! too_many_prefixes {
    ($($prefix:ident)*) => {
        unit_system::unit_system! {
            pub system Lab;
            dimension Length "L";
            $(prefixes $prefix { $prefix "p" = 2 })*
            unit Metre "m": Length, prefixes $($prefix),*;
        }
    };
}

too_many_prefixes!(
    Aa Ab Ac Ad Ae Af Ag Ah Ai Aj Ak Al Am An Ao Ap Ba Bb Bc Bd Be Bf Bg Bh Bi Bj Bk Bl Bm Bn Bo Bp
    Ca Cb Cc Cd Ce Cf Cg Ch Ci Cj Ck Cl Cm Cn Co Cp Da Db Dc Dd De Df Dg Dh Di Dj Dk Dl Dm Dn Do Dp
    Ea Eb Ec Ed Ee Ef Eg Eh Ei Ej Ek El Em En Eo Ep Fa Fb Fc Fd Fe Ff Fg Fh Fi Fj Fk Fl Fm Fn Fo Fp
    Ga Gb Gc Gd Ge Gf Gg Gh Gi Gj Gk Gl Gm Gn Go Gp Ha Hb Hc Hd He Hf Hg Hh Hi Hj Hk Hl Hm Hn Ho Hp
    Ia Ib Ic Id Ie If Ig Ih Ii Ij Ik Il Im In Io Ip Ja Jb Jc Jd Je Jf Jg Jh Ji Jj Jk Jl Jm Jn Jo Jp
    Ka Kb Kc Kd Ke Kf Kg Kh Ki Kj Kk Kl Km Kn Ko Kp La Lb Lc Ld Le Lf Lg Lh Li Lj Lk Ll Lm Ln Lo Lp
    Ma Mb Mc Md Me Mf Mg Mh Mi Mj Mk Ml Mm Mn Mo Mp Na Nb Nc Nd Ne Nf Ng Nh Ni Nj Nk Nl Nm Nn No Np
    Oa Ob Oc Od Oe Of Og Oh Oi Oj Ok Ol Om On Oo Op Pa Pb Pc Pd Pe Pf Pg Ph Pi Pj Pk Pl Pm Pn Po Pp
);

fn main() {}
